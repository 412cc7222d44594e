import { button, done, expect, expectCurve, setNumber, test, traces } from "./app.ts";

const box = (page, name) => page.getByRole("textbox", { name });

test("a typed G is plotted at once and goes into the link, and a fault is underlined while the last good equation stays", async ({
  page,
}) => {
  await page.goto("/#example=soliton");
  await button(page, "Edit").click();
  await box(page, "Terminal value").fill("np.exp(-x**2)");
  await expectCurve(page, "re", "Terminal value", (x) => Math.exp(-x * x), 1e-9);
  await expect(page).toHaveURL(/terminal=np.exp/);
  await expect(page.getByText(/Picked for this problem: the symmetric scheme, M = \d+/)).toBeVisible();
  await expect.poll(async () => Object.keys(await traces(page, "re"))).toContain("Numerical reference");

  await box(page, "Terminal value").fill("2*seck(x)");
  await expect(page.locator("mark")).toHaveText("seck");
  await expect(page.getByRole("alert")).toContainText("Did you mean sech?");
  await page.waitForTimeout(500);
  await expectCurve(page, "re", "Terminal value", (x) => Math.exp(-x * x), 1e-9);
  await button(page, "2*sech(x)").click();
  await expectCurve(page, "re", "Terminal value", (x) => 2 / Math.cosh(x), 1e-9);

  await box(page, "Terminal value").fill("1/x");
  await expect(page.getByRole("alert")).toContainText("not finite at x = 0");
});

test("the forward form gives the harmonic oscillator's ground state its phase @slow", async ({ page }) => {
  await page.goto("/#example=free-packet");
  await button(page, "Edit").click();
  await page.getByRole("radio", { name: "Forward in time" }).check();
  await box(page, "Initial wave").fill("e^(−x²/2)");
  await box(page, "Potential").fill("½x²");
  await setNumber(page, "Final time", "2,0");
  await expect(page.getByRole("group", { name: "The equation" })).toContainText("\\Delta \\psi +");
  await expectCurve(page, "im", "Estimate", (x) => -Math.sin(1) * Math.exp((-x * x) / 2), 1e-3);
  await expect(page.getByRole("heading", { name: /Trustworthy.*numerical reference/ })).toBeVisible();
});

test("an exact solution that is not one is pointed out, and a derived forcing makes it one @slow", async ({
  page,
}) => {
  await page.goto("/#terminal=sech(x)&method=least-squares");
  await button(page, "Edit").click();
  await box(page, "Exact solution").fill("sech(x) cos(T-t)");
  await expect(page.getByRole("note")).toContainText("does not solve the equation");
  await button(page, "Derive the forcing that makes it exact").click();
  await expectCurve(page, "re", "Estimate", (x) => Math.cos(0.5) / Math.cosh(x), 1e-3);
  await expect(page.getByRole("note")).toHaveCount(0);
});

test("the gallery's two-dimensional packet gets a map with phase as hue @slow", async ({ page }) => {
  await page.goto("/#marker=0&v=3");
  await button(page, "Gallery").click();
  await expect(page.getByRole("dialog").locator(".example-card")).toHaveCount(23);
  await page.getByRole("button", { name: /^2-D packet/ }).click();
  await button(page, "Run").click();
  await done(page);
  await expect(page.getByRole("heading", { name: "Estimate, t = 0", exact: true })).toBeVisible();
  // The marker stands on x1 = 0, and is as tall as the square picture.
  const { x, y, width, height } = await page.getByRole("slider", { name: "Marker" }).boundingBox();
  const colourAt = (right, up) =>
    page.locator('[data-plot="plane"]').evaluate(
      (canvas, [x, y]) => {
        const { left, top } = canvas.getBoundingClientRect();
        const context = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
        context.drawImage(canvas, Math.round(left - x), Math.round(top - y));
        return [...context.getImageData(0, 0, 1, 1).data];
      },
      [x + width / 2 + right * height, y + height / 2 - up * height],
    );
  // u(0, 0) has phase −38°, between magenta and red, and the corner is dark.
  await expect(async () => {
    const [[red, green, blue], corner] = [await colourAt(0, 0), await colourAt(-0.48, 0.48)];
    expect([red > blue, blue > green, corner]).toEqual([true, true, [0, 0, 0, 255]]);
  }).toPass();
});

test("with no reference, a second run at 2M shows how far the answer moves @slow", async ({ page }) => {
  await page.goto(
    "/#dimension=5&terminal=exp(-sum(x^2)/40)&steps=2&iterations=10&fitIterations=150&batch=32&autorun=1",
  );
  await button(page, "Check against M = 4").click();
  await expect(page.getByText(/From M = 2 to 4 the answer moved by [\d.]+%/)).toBeVisible({
    timeout: 60_000,
  });
});

test("a derivative that is read as a product is pointed out before the run, and one that is not is refused @slow", async ({
  page,
}) => {
  await page.goto("/#example=free-packet");
  await button(page, "Edit").click();
  await box(page, "Exact solution").fill("");
  await box(page, "Driver").fill("i*Dx(u)");
  await expect(page.getByRole("note").filter({ hasText: "“Dx(u)”" }).first()).toContainText("read as d*x*u");

  await box(page, "Driver").fill("i*du/dx");
  await expect(page.locator("mark")).toHaveText("du/dx");
  await expect(page.getByRole("alert")).toContainText("driver cannot hold a derivative");
});

test("a heat solution typed for a wave brings the offer to switch, and the driver may then read Z @slow", async ({
  page,
}) => {
  await page.goto("/#terminal=cos(x)&method=least-squares&v=2");
  await button(page, "Edit").click();
  await box(page, "Exact solution").fill("cos(x) exp((t-T)/2)");
  await button(page, "Switch to the heat equation").click();
  await expect(page.getByRole("radio", { name: "Heat" })).toBeChecked();
  await expect(page).toHaveURL(/equation=heat.*v=3/);
  await box(page, "Driver").fill("ux");
  await button(page, "u_x").click();
  await expect(page).toHaveURL(/driver=u_x/);
});
