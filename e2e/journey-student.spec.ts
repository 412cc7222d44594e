// A student on a phone, from the teacher's link to a textbook's problem.
import { button, CLASS_LINK, done, expect, expectCurve, test, traces } from "./app.ts";
import { expectShareThrough } from "./tunnelling.ts";

const HBAR = 1.055e-34;
const MASS = 9.11e-31;
const L = 1e-9;
const T = 5e-15;
const DAY_MS = 86_400_000;

/** The textbook's levels, n²π²ħ²/2mL². */
const level = (n) => (n * Math.PI * HBAR) ** 2 / (2 * MASS * L ** 2);

/** A part of ψ(T, x), in which each of the first two states has turned by its own energy. */
const textbook = (part) => (x) =>
  [1, 2].reduce(
    (sum, n) => sum + (Math.sin((n * Math.PI * x) / L) * part((-level(n) * T) / HBAR)) / Math.sqrt(L),
    0,
  );

const box = (page, name) => page.getByRole("textbox", { name });
const pageWidth = (page) => page.evaluate(() => document.documentElement.scrollWidth);

/** Type what a box refuses, and take what it offers. */
async function slip(page, name, typed, offer) {
  await box(page, name).fill(typed);
  await button(page, offer).tap();
  await expect(box(page, name)).toHaveValue(offer);
}

test.use({ viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true, colorScheme: "dark" });

test("a student opens the teacher's link, types an electron in a box, and comes back tomorrow @slow", async ({
  page,
  context,
}) => {
  await test.step("open the link, which runs the raised barrier", async () => {
    await page.goto(CLASS_LINK);
    await expect(page.getByRole("slider", { name: "V0" })).toHaveValue("8");
    await done(page);
    await expectShareThrough(page, 8);
    expect(await pageWidth(page)).toBe(360);
    // What the example says of its own barrier is not true of this one.
    await button(page, "Reset").tap();
    await expect(page.locator(".verdict")).toHaveText(/^Press Run/);
  });

  await test.step("type the problem as the textbook prints it", async () => {
    await button(page, "Edit").tap();
    await expect(box(page, "Terminal value")).toBeInViewport();
    await page.getByRole("radio", { name: "Forward in time" }).tap();
    await box(page, "Initial wave").fill("Sqrt(1/L)(sin(pi x/L)+sin(2pi x/L)");
    await button(page, "Make L a parameter").tap();
    await expect(box(page, "Initial wave")).toHaveAttribute("aria-invalid", "true");
    await box(page, "Initial wave").fill("Sqrt(1/L)(sin(pi x/L)+sin(2pi x/L))");
    await box(page, "Potential").fill("");
    await button(page, "Remove them").tap();
    await slip(page, "Value of L", "1 nm", "1e-9");
    await page.getByRole("checkbox", { name: /^Use ħ and a mass/ }).tap();
    await slip(page, "Final time", "5 fs", "5e-15");
    await slip(page, "Window", "0 to L", "[0, L]");
    await box(page, "Planck’s constant").fill("1,055 × 10^-34");
    await expect(page.getByRole("alert")).toContainText("Write 1.055 or 1055");
    await box(page, "Planck’s constant").fill("1.055 × 10^-34");
    await slip(page, "Mass", "9.11 x 10^-31 kg", "9.11e-31");
    await page.getByRole("combobox", { name: "Boundary" }).selectOption("dirichlet");
    await expect(page.getByRole("alert")).toHaveCount(0);
    expect(await pageWidth(page)).toBe(360);
  });

  await test.step("run it, and check it against the textbook's energies", async () => {
    await button(page, "Run").tap();
    await expect(page.locator('[data-plot="re"]')).toBeInViewport();
    await done(page);
    await expect(page.getByRole("heading", { name: /^Trustworthy.*numerical reference/ })).toBeVisible();
    await expect(page.getByRole("heading", { name: "Re ψ(5×10⁻¹⁵, x)" })).toBeVisible();
    await expectCurve(page, "re", "Estimate", textbook(Math.cos), 0.01);
    await expectCurve(page, "im", "Estimate", textbook(Math.sin), 0.01);
    const readouts = await page.locator(".wave-readouts").innerText();
    const [, total, energy] = /∫\|ψ\|² (\S+)\s*Energy (\S+)×10⁻¹⁹/.exec(readouts);
    expect(Number(total)).toBeCloseTo(1, 2);
    expect(Math.abs((energy * 1e-19) / ((level(1) + level(2)) / 2) - 1)).toBeLessThan(0.01);
    await expect(page.getByRole("group", { name: "Parameters" }).getByRole("slider")).toHaveCount(1);
    const title = page.getByRole("heading", { name: /^Im ψ/ });
    expect(await title.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
    expect(await pageWidth(page)).toBe(360);
  });

  await test.step("close the tab, and find it all tomorrow", async () => {
    await button(page, "Saved").tap();
    await expect(page.getByRole("button", { name: /^Open Sqrt/ })).toBeVisible();
    const estimate = (await traces(page, "re")).Estimate.y;
    await page.close();

    const tomorrow = await context.newPage();
    await tomorrow.clock.setSystemTime(Date.now() + DAY_MS);
    await tomorrow.goto("/");
    await button(tomorrow, "Reopen it").tap();
    await expect(tomorrow.getByRole("slider", { name: "L", exact: true })).toHaveAttribute(
      "aria-valuetext",
      "1e-9",
    );
    await button(tomorrow, "Saved").tap();
    await tomorrow.getByRole("button", { name: /^Open Sqrt/ }).tap();
    await expectCurve(tomorrow, "re", "Estimate", estimate, 1e-12);
  });
});

test("a link in projector mode leaves a phone room for the plots @slow", async ({ page }) => {
  await page.goto("/#example=barrier&projector=1&v=2");
  await expect
    .poll(async () => (await page.locator('[data-plot="re"]').boundingBox()).height)
    .toBeGreaterThan(150);
  expect(await pageWidth(page)).toBe(360);
});
