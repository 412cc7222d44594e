// Problems as people pose them: forward in time, with named constants, between walls.
import { button, done, expect, expectCurve, setNumber, status, test, traces } from "./app.ts";

const box = (page, name) => page.getByRole("textbox", { name });
const slider = (page, name) => page.getByRole("slider", { name, exact: true });

test("a box is typed forward with an offered parameter, and its link reopens as typed @slow", async ({
  page,
}) => {
  await page.goto("/#example=free-packet&method=least-squares&v=2");
  await button(page, "Edit").click();
  await page.getByRole("radio", { name: "Forward in time" }).check();
  await box(page, "Initial wave").fill("n=2; sin(n pi x/L)");
  await button(page, "Make L a parameter").click();
  await box(page, "Value of L").fill("3");
  await button(page, "Remove k0").click();
  await box(page, "Final time").fill("1/2");
  await box(page, "Window").fill("[0, 2]");
  await page.getByRole("combobox", { name: "Boundary" }).selectOption("dirichlet");
  await expect(page.getByRole("note")).toContainText("not zero at the walls");
  await box(page, "Window").fill("[0, L]");
  await expect(page.getByRole("note")).toHaveCount(0);
  const k = (2 * Math.PI) / 3;
  const mode = (t) => (x) => -Math.sin((k * k * t) / 2) * Math.sin(k * x);
  await expectCurve(page, "im", "Estimate", mode(0.5), 0.01);
  await expect(page).toHaveURL(/window=0\.\.L/);

  await page.reload();
  await button(page, "Run").click();
  await done(page);
  await expect(page.getByRole("heading", { name: "Re ψ(0.5, x)" })).toBeVisible();
  await expect(page.getByRole("heading", { name: "ψ(T, 1.5)" })).toBeVisible();
  const walls = await page
    .locator('[data-plot="re"]')
    .evaluate(({ layout }) => layout.shapes.map(({ x0 }) => x0));
  expect(walls).toEqual([0, 3]);
  await slider(page, "Time").fill(String(Number(await slider(page, "Time").getAttribute("max")) / 4));
  await expectCurve(page, "im", "Estimate", mode(0.125), 0.01);
  await button(page, "Edit").click();
  await expect(box(page, "Initial wave")).toHaveValue("n=2; sin(n pi x/L)");
  await expect(box(page, "Final time")).toHaveValue("1/2");
  await expect(box(page, "Window")).toHaveValue("[0, L]");
});

test("a slider redraws a labelled preview while networks wait for Run, and can be swept @slow", async ({
  page,
}) => {
  await page.goto(
    "/#initial=exp(i*k*x)&parameters=k:1:0:4&window=pi&boundary=periodic&T=0.5&method=adam&v=2",
  );
  for (const k of ["2", "3"]) await slider(page, "k").fill(k);
  await expectCurve(page, "re", "Quick exact fit", (x) => Math.cos(3 * x - 2.25), 0.03);
  await expect(page.getByText("Preview: a quick exact fit. Press Run to train")).toBeVisible();
  await expect(page).toHaveURL(/parameters=k:3:0:4/);
  await expect(status(page)).toHaveText("Ready");
  await button(page, "Step").click();
  await expect(page.getByText("Preview:")).toHaveCount(0);
  await button(page, "Reset").click();

  await page.goto(`${page.url()}&screen=compare&study=sweep`);
  await page.getByRole("combobox", { name: "Vary" }).selectOption("k");
  await expect(box(page, "Values of k")).toHaveValue("0,1,2,3,4");
});

test("M is automatic until it is set, and a fine wave is drawn with enough points @slow", async ({
  page,
}) => {
  await page.goto("/#initial=sin(500x)&window=pi/4&boundary=dirichlet&T=1e-5&method=least-squares&v=2");
  await expect(box(page, "Time steps")).toHaveValue("auto");
  await expectCurve(page, "re", "Initial wave", (x) => Math.sin(500 * x), 1e-9);
  expect((await traces(page, "re"))["Initial wave"].x.length).toBeGreaterThan(4 * 125);
  await button(page, "Run").click();
  await done(page);
  await expect(box(page, "Time steps")).toHaveValue(/^\d+$/);
  await setNumber(page, "Time steps", "37");
  await expect(page).toHaveURL(/steps=37/);
  await button(page, "Back to auto").click();
  await expect(page).not.toHaveURL(/steps=/);
});
