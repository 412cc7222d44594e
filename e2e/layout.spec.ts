import { button, done, expect, setNumber, status, stopRetraining, test } from "./app.ts";

const panel = (page, name) => page.locator(`[data-panel="${name}"]`);
const plot = (page, name) => page.locator(`[data-plot="${name}"]`);
const verdict = (page) => page.locator(".verdict h2");

/** The layout does not depend on how well a run goes, so these do the least that fills the screen. */
const BRIEF = "steps=2&iterations=2&fitIterations=2&batch=32&backend=wasm";
const RUNS = {
  gated: BRIEF,
  "gated, with a long equation": `example=forced-48d&${BRIEF}`,
  packets: "example=soliton&network=packets&steps=2&v=2",
  pooled: "example=springs&dimension=6&steps=2&v=2",
  "exact fit": "example=bounce&method=least-squares&steps=4&v=2",
};

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

test("with every solver, the wave, the panels, the verdict and Run fit 1280×720 @slow", async ({ page }) => {
  for (const [solver, link] of Object.entries(RUNS)) {
    await page.goto("about:blank");
    await page.goto(`/#${link}&autorun=1`);
    await done(page);
    const panels = ["Paths", "Network", "Training"].map((name) => panel(page, name));
    for (const part of [plot(page, "re"), plot(page, "im"), ...panels, verdict(page), button(page, "Run")])
      await expect(part, solver).toBeInViewport({ ratio: 0.99 });
  }
});

test("the five main settings are in view, and their help moves nothing", async ({ page }) => {
  await page.goto("/");
  const slider = (name) => page.getByRole("slider", { name: `${name} slider`, exact: true });
  for (const name of ["Time steps", "Iterations", "Batch", "Learning rate", "Hidden units"])
    await expect(slider(name)).toBeInViewport({ ratio: 1 });
  const help = page.getByText("Random points used for each update.");
  await expect(help).toHaveCSS("opacity", "0");
  await expect(slider("Batch")).toHaveAccessibleDescription(/^Random points/);
  await page.evaluate(() => document.fonts.ready);
  const below = await slider("Hidden units").boundingBox();
  await slider("Batch").focus();
  await expect(help).toHaveCSS("opacity", "1");
  expect(await slider("Hidden units").boundingBox()).toEqual(below);
});

test("in two dimensions the plane is large, with the slice and one panel beside it @slow", async ({
  page,
}) => {
  await page.goto("/#example=packet-2d&method=least-squares&steps=2&v=2&autorun=1");
  await done(page);
  for (const part of [
    plot(page, "plane"),
    plot(page, "re"),
    plot(page, "im"),
    panel(page, "Paths"),
    verdict(page),
  ])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  const { width, height } = await plot(page, "plane").boundingBox();
  expect(Math.min(width, height)).toBeGreaterThan(400);
  await button(page, "Training").click();
  await expect(panel(page, "Training")).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator("[data-panel]")).toHaveCount(1);
});

test("a closed panel stays closed in the link, and a stale verdict fades @slow", async ({ page }) => {
  await page.goto(`/#${BRIEF}&hidePaths=1&autorun=1`);
  await done(page);
  await expect(panel(page, "Paths")).toHaveCount(0);
  await button(page, "Paths").click();
  await expect(panel(page, "Paths")).toBeVisible();
  await expect(page).not.toHaveURL(/hidePaths/);
  await button(page, "Enlarge Network").click();
  await button(page, "Hide Network").click();
  await expect(page).toHaveURL(/hideNetwork=1/);

  await expect(plot(page, "loss")).toContainText(/learn u\(T\).*steps/);
  const [error] = /[\d.]+%/.exec(await page.locator(".verdict").innerText());
  await expect(panel(page, "Training").locator(".plot-aside").last()).toHaveText(error);
  await stopRetraining(page);
  await setNumber(page, "Batch", "64");
  await expect(page.locator(".verdict")).not.toHaveCSS("opacity", "1");
});

test("a projector and an iframe show the equation and a bad verdict @slow", async ({ page }) => {
  for (const mode of ["embed", "projector"]) {
    await page.goto("about:blank");
    await page.goto(`/#example=soliton&${BRIEF}&${mode}=1&autorun=1`);
    await expect(verdict(page)).toHaveText(/^Do not trust/);
    await expect(verdict(page)).toBeInViewport();
    await expect(page.getByRole("group", { name: "The equation" })).toBeInViewport();
  }
  for (const part of [plot(page, "loss"), plot(page, "error"), button(page, "Share")])
    await expect(part).toBeInViewport();
});

test("on a phone the plots come before the settings, and the whole status shows @slow", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto(`/#${BRIEF}&autorun=1`);
  await done(page);
  const settings = await page.getByRole("region", { name: "Settings" }).boundingBox();
  expect((await panel(page, "Training").boundingBox()).y).toBeLessThan(settings.y);
  await status(page).evaluate((line) => line.append(" and a long reason".repeat(8)));
  await expect(status(page)).toBeInViewport({ ratio: 1 });
  await expect(button(page, "Run")).toBeInViewport({ ratio: 1 });
});
