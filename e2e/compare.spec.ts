import { expandSweep } from "../src/experiment/sweeps/sweep.ts";
import { solve } from "../src/run/solve.ts";
import {
  button,
  done,
  expect,
  expectCurve,
  exported,
  openExport,
  screen,
  setNumber,
  SHORT,
  status,
  test,
  traces,
} from "./app.ts";

test.use({ reducedMotion: "reduce" });

const finishedRuns = async (page) =>
  Number(/(\d+) of \d+ runs/.exec(await status(page).innerText())?.[1] ?? 0);

async function exportedRuns(page) {
  await openExport(page);
  const runs = JSON.parse(await exported(page, "The finished runs as JSON"));
  await button(page, "Close").click();
  return runs;
}

test("a sweep that is reloaded halfway repeats no finished run, and ends with the numbers of an unbroken one @slow", async ({
  page,
}) => {
  const experiment = {
    example: "soliton",
    iterations: 1000,
    fitIterations: 8000,
    batch: 32,
    backend: "wasm",
  };
  await page.goto(`/#${new URLSearchParams(experiment)}&screen=compare&vary=steps:2,4,6,8&seeds=2`);
  await expect(page.getByText(/8 runs to do: about \d+ s/)).toBeVisible();
  await button(page, "Run").click();
  await expect.poll(() => finishedRuns(page), { intervals: [50], timeout: 60_000 }).toBeGreaterThanOrEqual(2);
  expect(page.workers().length).toBeGreaterThan(1);
  await button(page, "Pause").click();
  const early = await exportedRuns(page);
  expect(early.length).toBeLessThan(8);
  await button(page, "Run").click();
  await page.reload();
  await expect(status(page)).toHaveText("Done: 8 of 8 runs finished", { timeout: 120_000 });

  const runs = await exportedRuns(page);
  // A repeated run would have taken another time.
  expect(runs.map(({ seconds }) => seconds)).toEqual(
    expect.arrayContaining(early.map(({ seconds }) => seconds)),
  );
  const unbroken = [];
  for (const point of expandSweep({ experiment, vary: { steps: [2, 4, 6, 8] }, seeds: 2 }))
    unbroken.push(await solve(point.experiment));
  expect(runs.map(({ origin }) => origin.estimate)).toEqual(
    unbroken.map(({ origin }) => origin.estimate.map((part) => expect.closeTo(part, 4))),
  );
  await expect
    .poll(async () => (await traces(page, "sweep-error"))["Each seed"].y)
    .toEqual(runs.map(({ slices }) => 100 * slices[0].relativeError));

  await page.locator('[data-plot="sweep-error"]').scrollIntoViewIfNeeded();
  const marker = await page.locator('[data-plot="sweep-error"] .point').first().boundingBox();
  await page.mouse.click(marker.x + marker.width / 2, marker.y + marker.height / 2, { delay: 100 });
  await expect(page.getByRole("textbox", { name: "Time steps" })).toHaveValue("2");
  await expect(status(page)).toHaveText(/^Done in/);
  await screen(page, "Compare").click();
  await expect(page).toHaveURL(/backend=wasm&screen=compare&vary=steps:2,4,6,8/);
  await expect(page).not.toHaveURL(/&steps=/);
});

test("two settings give a heat map, in which a run that diverges is marked @slow", async ({ page }) => {
  await page.goto(`/#${SHORT}&screen=compare&vary=learningRate:0.001,500/steps:2,3`);
  await button(page, "Run").click();
  await done(page);
  await expect
    .poll(async () => Object.values(await traces(page, "sweep-error"))[0]?.text.flat())
    .toEqual([/%$/, /%$/, /✕/, /✕/].map((text) => expect.stringMatching(text)));
  await expect(page.getByRole("cell", { name: "diverged" })).toHaveCount(2);
  await openExport(page);
  expect(
    String(await exported(page, "The finished runs as CSV"))
      .trim()
      .split("\r\n"),
  ).toHaveLength(5);
});

test("the mosaic keeps its runs over a reload, overlays and opens them, and exports whole @slow", async ({
  page,
}) => {
  await page.goto(`/#${SHORT}&backend=wasm&screen=compare&vary=learningRate:0.001,500`);
  await button(page, "Run").click();
  await done(page);
  await page.reload();
  await page.getByRole("button", { name: /0\.001: error/ }).click();
  await page.getByRole("button", { name: /500: ✕ diverged/ }).press("Enter");
  const curves = async (plot) => Object.values(await traces(page, plot));
  await expect
    .poll(async () => (await curves("overlay-loss")).map(({ y }) => y.length > 0))
    .toEqual([true, true]);
  const reference = async () => (await traces(page, "overlay-wave")).Reference?.y[0];
  await expect.poll(reference).toBeDefined();
  const atStart = await reference();
  await page.getByRole("slider", { name: "Time in all runs" }).fill("60");
  await expect.poll(reference).not.toBe(atStart);
  await page.getByRole("button", { name: /0\.001 in Solve/ }).click();
  await expect(status(page)).toHaveText(/^Done in/);
  await screen(page, "Compare").click();
  await expect(page.getByRole("button", { name: /in Solve$/ })).toHaveCount(2);

  await page.goto("about:blank");
  await page.goto(`/#${SHORT}&screen=compare&vary=steps:1..20/iterations:1..5`);
  await expect(page.locator(".mosaic-cell")).toHaveCount(100);
  await expect(page.locator(".mosaic-cell").first().locator("canvas")).toBeVisible();
  expect(await page.locator(".mosaic-cell canvas").count()).toBeLessThan(40);
  await openExport(page);
  const png = await exported(page, /^All runs.*PNG/);
  // A PNG's header has its width at byte 16 and its height at byte 20. The figure is 5 cells by 20.
  expect(png.readUInt32BE(20) / png.readUInt32BE(16)).toBeGreaterThan(3);
});

test("on the GPU, runs go one at a time @slow", async ({ page }) => {
  let most = 0;
  page.on("worker", () => (most = Math.max(most, page.workers().length)));
  await page.goto(`/#${SHORT}&backend=webgpu&screen=compare&vary=steps:2,3,4`);
  await button(page, "Run").click();
  await done(page);
  await expect(page.getByRole("cell", { name: "WebGPU", exact: true })).toHaveCount(3);
  expect(most).toBe(1);
});

test("Compare opens on a map that fills by itself, where a cell shows its wave and opens in Solve @slow", async ({
  page,
}) => {
  await page.goto("/#example=plane-wave&steps=2&fitIterations=100&batch=16&v=3");
  await screen(page, "Compare").click();
  await expect(status(page)).toHaveText("Done: 35 of 35 runs finished", { timeout: 60_000 });
  const cells = page.getByRole("region", { name: "Error of each run" }).getByRole("button");
  const chosen = page.getByRole("region", { name: "The chosen run" });
  await cells.first().hover();
  await expect(chosen).toContainText(await cells.first().getAttribute("aria-label"));
  await expectCurve(page, "map-wave", "Exact", (x) => Math.cos(Math.SQRT2 * x - 0.5), 1e-9);
  await cells.first().press("ArrowDown");
  await expect(chosen).toContainText(await cells.nth(7).getAttribute("aria-label"));
  await page.keyboard.press("Enter");
  await expect(status(page)).toHaveText(/^Done in/);
  await expect(page.getByRole("textbox", { name: "Iterations", exact: true })).toHaveValue("5");
});

test("a study of many problems starts once it is prepared, and projector mode can be left @slow", async ({
  page,
}) => {
  await page.goto("/#screen=compare&study=pins&projector=1&v=3");
  await page.getByRole("button", { name: /^Tunnelling curve/ }).click();
  await expect(status(page)).toContainText("of 20 runs finished");
  await button(page, "Leave projector mode").click();
  await expect(page.locator(".app")).toHaveAttribute("data-projector", "false");
});

test("an empty or oversized sweep is refused with its count", async ({ page }) => {
  await page.goto("/#screen=compare&study=sweep");
  for (const [values, cause] of [
    ["", "0 runs"],
    ["1..1001", "1,001 runs"],
  ]) {
    await page.getByRole("textbox", { name: "Values of steps" }).fill(values);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(button(page, "Run")).toBeDisabled();
  }
});

test("the convergence study starts with one click, and reports slopes near 1 and 2 @slow", async ({
  page,
}) => {
  await page.goto("/#screen=compare&study=sweep");
  await page.getByRole("button", { name: /^Convergence about/ }).click();
  await expect.poll(() => finishedRuns(page), { timeout: 90_000 }).toBeGreaterThanOrEqual(18);
  await button(page, "Cancel").click();
  const slopes = (await page.getByText(/scheme: slope/).allInnerTexts()).map((text) =>
    Number(text.split("slope")[1]),
  );
  expect(slopes.map((slope, n) => Math.abs(slope - n - 1) < 0.1)).toEqual([true, true]);
  await expect.poll(() => page.workers().length).toBe(0);
});

test("pinned runs share plots only with their own equation, are named by what differs, and have a link @slow", async ({
  page,
  browser,
}) => {
  await page.goto("/#example=soliton&method=least-squares&steps=3");
  for (const steps of ["4", "32"]) {
    await setNumber(page, "Time steps", steps);
    await button(page, "Pin").click();
    await expect(button(page, "Unpin")).toBeVisible();
  }
  await button(page, "Compare them").click();
  await expect
    .poll(async () => Object.keys(await traces(page, "re")))
    .toEqual(["M = 4", "M = 32", "Reference"]);
  await page.getByRole("slider", { name: "Time" }).fill("100");
  await expectCurve(page, "re", "M = 32", (x) => Math.cos(x) / Math.cosh(x - 0.25), 0.02);

  const elsewhere = await (await browser.newContext()).newPage();
  await elsewhere.goto(page.url());
  await button(elsewhere, "Run").click();
  await done(elsewhere);
  await expect(elsewhere.getByRole("row")).toHaveCount(3);
  await elsewhere.context().close();

  await button(page, "Open M = 4").click();
  await expect(page.getByRole("textbox", { name: "Time steps" })).toHaveValue("4");
  await page.goto("/#example=kink&steps=4&autorun=1");
  await button(page, "Pin").click();
  await screen(page, "Compare").click();
  await page.getByRole("radio", { name: "Pinned runs" }).check();
  await expect(page.locator('[data-plot="re"]')).toHaveCount(2);
});
