import { button, done, expect, exported, status, test, pathsFigure } from "./app.ts";

const solver = (page, name) => page.getByRole("radiogroup", { name: "Solver" }).getByRole("radio", { name });

test("packets are one click away, and step, export, give paths, pin and reopen @slow", async ({ page }) => {
  await page.goto("/#example=soliton");
  await expect(solver(page, "gated network")).toBeChecked();
  await solver(page, "wave packets").check();
  await expect(page.getByRole("textbox", { name: "Tolerance" })).toBeVisible();
  await expect(page.getByText(/^(Preset|Iterations|Scheme)/)).toHaveCount(0);
  await button(page, "Step").click();
  await expect(status(page)).toHaveText(/^Paused at step 1 of .*Backwave’s.*CPU/);
  await button(page, "Run").click();
  await done(page);
  await expect(page.getByRole("heading", { name: /^Trustworthy/ })).toBeVisible();

  await expect(pathsFigure(page)).toHaveAccessibleName(/from t = 0, .*With all the terms/);
  await button(page, "Enlarge Paths").click();
  await button(page, "Follow paths").click();
  await expect(page.getByRole("dialog")).toContainText("Over 60 paths");
  await page.keyboard.press("Escape");

  await button(page, "Export").click();
  const file = await exported(page, /Results.*JSON/);
  expect(JSON.parse(file).experiment).toMatchObject({ method: "gauss-newton", network: "packets" });
  await page.keyboard.press("Escape");
  await button(page, "Pin").click();
  await expect(button(page, "Unpin")).toBeVisible();
  await expect(page).toHaveURL(/network=packets/);
  const link = page.url();
  await page.goto("/#screen=compare&study=pins");
  await expect(page.getByRole("region", { name: "Runs", exact: true })).toContainText(
    "CPU (Backwave’s wave packets)",
  );

  await page.goto("about:blank");
  await page.goto(link);
  await expect(solver(page, "wave packets")).toBeChecked();
  await page.goto("about:blank");
  await page.goto("/#example=kink");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "run.json", mimeType: "application/json", buffer: file });
  await expect(status(page)).toHaveText(/^Done.*Backwave’s.*CPU/);
});

test("a solver that cannot take the problem says why, and a long run offers the exact fit @slow", async ({
  page,
}) => {
  await page.goto("/#dimension=5&terminal=exp(-sum(x^2)/40)&v=2");
  await expect(solver(page, "wave packets")).toBeDisabled();
  await expect(solver(page, "wave packets")).toHaveAccessibleDescription(/more than two directions/);
  await page.goto("/#example=free-packet&method=adam&iterations=100000&v=2");
  await button(page, "Use the exact fit").click();
  await expect(solver(page, "Exact fit")).toBeChecked();
  await done(page);
});
