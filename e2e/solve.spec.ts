import { solve } from "../src/run/solve.ts";
import {
  button,
  done,
  ENDLESS,
  expect,
  expectCurve,
  finishedSteps,
  openMoreSettings,
  pathsReading,
  setNumber,
  SHORT,
  status,
  stopRetraining,
  test,
  traces,
} from "./app.ts";

const soliton = (t) => (x) => Math.cos(x) / Math.cosh(x - (0.5 - t));

test("before a run the plots show G and the exact solution, and the main controls fit the screen", async ({
  page,
}) => {
  await page.goto("/");
  await expectCurve(page, "re", "Terminal value", (x) => Math.cos(Math.SQRT2 * x), 1e-9);
  await expectCurve(page, "im", "Exact", (x) => Math.sin(Math.SQRT2 * x - 0.5), 1e-9);
  for (const part of [
    button(page, "Run"),
    page.locator('[data-plot="im"]'),
    page.getByRole("slider", { name: "Time", exact: true }),
  ]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await expect(page.getByRole("group", { name: "The equation" })).toContainText("\\sqrt{2}");
  await expect(page.getByRole("row", { name: /The paper/ })).toContainText("0.8630 − 0.4728i");
});

test("the worker trains on wasm, plots what Node computes, and replays any step", async ({ page }) => {
  await page.goto("/#example=soliton&steps=10&iterations=100&fitIterations=600&autorun=1");
  const { slices } = await solve({ example: "soliton", steps: 10, iterations: 100, fitIterations: 600 });
  await done(page);
  await expect(status(page)).toContainText(/wasm, because .*adapter|WebGPU/);
  await expectCurve(page, "re", "Estimate", soliton(0), 0.1);
  await expectCurve(page, "im", "Estimate", slices[0].im, 5e-3);
  await expect.poll(async () => (await traces(page, "loss")).Loss.x.at(-1)).toBe(1600);
  await expect.poll(async () => (await pathsReading(page)).estimate?.[0]).toBeCloseTo(slices[0].re[100], 2);

  await page.getByRole("slider", { name: "Time", exact: true }).fill("6");
  await expectCurve(page, "re", "Exact", soliton(0.3), 1e-9);
  await expectCurve(page, "re", "Estimate", soliton(0.3), 0.06);

  await stopRetraining(page);
  await setNumber(page, "Batch", "64");
  await expect(page.getByText("Out of date")).toBeVisible();
});

test("Example 4 has a diagonal, and says where its estimate holds @slow", async ({ page }) => {
  await page.goto(`/#example=forced-48d&${SHORT}&autorun=1`);
  await done(page);
  await page.getByRole("radio", { name: "Diagonal" }).check();
  await expectCurve(page, "re", "Exact", (s) => Math.cos(s + 0.5) / Math.cosh(s), 1e-9);
  await expect(page.getByText("Holds only near the slices")).toBeVisible();
});

test("Step takes one time step, Pause holds, Run resumes and Reset clears @slow", async ({ page }) => {
  await page.goto(`/#${ENDLESS}`);
  for (const step of [1, 2]) {
    await button(page, "Step").click();
    await expect(status(page)).toContainText(`Paused at step ${step} of 2000`);
  }
  await button(page, "Run").click();
  await expect(status(page)).toContainText(/Step \d\d+ of 2000 · .* left/);
  await button(page, "Pause").click();
  await expect(status(page)).toContainText("Paused");
  const held = await finishedSteps(page);
  await page.waitForTimeout(700);
  expect(await finishedSteps(page)).toBe(held);
  await button(page, "Run").click();
  await expect.poll(() => finishedSteps(page)).toBeGreaterThan(held);
  await button(page, "Reset").click();
  await expect(status(page)).toHaveText("Ready");
  await expect.poll(async () => Object.keys(await traces(page, "re"))).toEqual(["Terminal value", "Exact"]);
});

test("training goes on in a hidden tab, where no frame is drawn @slow", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(document, "hidden", { value: true });
    window.requestAnimationFrame = () => 0;
  });
  await page.goto(`/#${SHORT}&autorun=1`);
  await done(page);
});

test("a value out of range is named with its range, and the other settings stay", async ({ page }) => {
  await page.goto("/#example=soliton&steps=999999&batch=77");
  await expect(page.getByRole("alert")).toContainText(/steps.*1 to 200,000/);
  await expect(page.getByRole("textbox", { name: "Batch" })).toHaveValue("77");
  await button(page, "Dismiss").click();
  await setNumber(page, "Iterations", "0");
  await expect(page.getByRole("alert")).toContainText(/iterations.*1 to 1,000,000/);
  await setNumber(page, "Iterations", "4 096");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page).toHaveURL(/#example=soliton&iterations=4096&batch=77&v=1$/);
});

test("a run that diverges stops, says what to change, and plots no NaN", async ({ page }) => {
  await page.goto(`/#example=soliton&${SHORT}&learningRate=500&autorun=1`);
  await expect(page.getByRole("alert")).toContainText(/diverged.*Lower the learning rate/);
  await expect(status(page)).toContainText("Stopped");
  const values = Object.values(await traces(page, "re")).flatMap(({ y }) => y);
  expect(values.length).toBeGreaterThan(0);
  expect(values.every(Number.isFinite)).toBe(true);
});

test("the published preset warns of its time @slow", async ({ page }) => {
  await page.goto("/");
  await openMoreSettings(page);
  await page.getByRole("radio", { name: "Published" }).check();
  await expect(page.getByRole("textbox", { name: "Batch" })).toHaveValue("4096");
  await expect(page.getByRole("note")).toContainText(/take about \d+ (hours|days)/);
});

test("with the exact fit, a moving slider solves again, and the newest request wins @slow", async ({
  page,
}) => {
  await page.goto("/#example=plane-wave&method=least-squares&scheme=symmetric");
  await expect(page.getByTitle("Backwave’s symmetric scheme, not the paper’s")).toBeVisible();
  const slider = page.getByRole("slider", { name: "Final time slider" });
  for (const stop of ["14", "12", "10", "8"]) await slider.fill(stop);
  await expectCurve(page, "re", "Estimate", (x) => Math.cos(Math.SQRT2 * x - 1), 1e-3);
  await expect(status(page)).toContainText(/^Done.*nothing trained/);
});

test("an Adam run ends with its error budget @slow", async ({ page }) => {
  await page.goto(`/#${SHORT}&autorun=1`);
  await done(page);
  await expect(page.getByRole("group", { name: "Error budget" })).toContainText(
    /time steps [\d.]+%.*training [\d.]+%/,
  );
  await expect(page.getByText("Most of the error is training, so raise the iterations.")).toBeVisible();
});

test("nothing overflows a phone, and Run stays in reach", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto("/#example=forced-48d");
  await expectCurve(page, "re", "Terminal value", (s) => Math.cos(s / 48) / Math.cosh(s / 48), 1e-9);
  await expect(button(page, "Run")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
