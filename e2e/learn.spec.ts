import { button, done, expect, status, test, traces, pathsFigure } from "./app.ts";

test.use({ reducedMotion: "reduce" });

const readout = (page) => page.locator(".readout");
const numbers = async (page) =>
  (await readout(page).innerText())
    .replaceAll("− ", "-")
    .match(/-?\d+(\.\d+)?/g)
    .map(Number);

const marks = (page) => page.getByRole("button", { name: /^Part \d of \d$/ });
const sentence = (page) => page.locator(".lesson-text [aria-live]");

/** Open a lesson at its last beat, where all of its figure is shown. */
async function openWhole(page, link) {
  await page.goto("about:blank");
  await page.goto(`/#${link}`);
  await marks(page).last().click();
}

async function clickPlot(page, name, across, down) {
  await expect(page.locator(`[data-plot="${name}"] .heatmaplayer image`).first()).toBeVisible();
  const box = await page.locator(`[data-plot="${name}"] .nsewdrag`).boundingBox();
  await page.mouse.click(box.x + across * box.width, box.y + down * box.height, { delay: 100 });
}

test("a first visit offers the course in one line, and a second does not", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("link", { name: "Take the 30-minute course" }).click();
  await expect(page.getByRole("heading", { name: "1. Averages over paths" })).toBeVisible();
  await page.goto("about:blank");
  await page.goto("/");
  await expect(button(page, "Run")).toBeVisible();
  await expect(page.getByText("30-minute course")).toHaveCount(0);
});

test("from a clicked point, the mean over paths meets the heat equation within its error bar @slow", async ({
  page,
}) => {
  await openWhole(page, "screen=learn&lesson=2");
  await expect(readout(page)).toContainText("Heat equation: 0.6065.");
  await expect.poll(async () => (await traces(page, "paths")).Shading?.opacity).toBe(0.4);
  await clickPlot(page, "paths", 0.3, 0.2);
  await expect(readout(page)).not.toContainText("0.6065");
  const [count, mean, error, heat] = await numbers(page);
  expect(count).toBe(2000);
  expect(heat).toBeLessThan(0);
  expect(Math.abs(mean - heat)).toBeLessThan(3 * error);
});

test("λ turns decay into a wave, by keyboard, and the network agrees with the exact fit @slow", async ({
  page,
}) => {
  await page.goto("/#lesson=4");
  await expect(readout(page)).toContainText("peak is 0.40, at x = 0.0");
  await marks(page).last().click();
  await page.getByRole("slider").press("End");
  await expect(readout(page)).toContainText("peak is 0.84, at x = 1.5");
  expect((await numbers(page))[2]).toBeGreaterThan(0.3);
  await page.getByRole("slider").fill("0.5");
  await expect(readout(page)).toContainText("peak is 0.55");
  await page.getByRole("radio", { name: "Network" }).check();
  await expect(page.getByRole("heading", { name: /^A network/ })).toBeVisible();
  await expect(readout(page)).toContainText(/peak is 0\.5[456]/, { timeout: 120_000 });
});

test("old links keep their lessons, wherever those now stand @slow", async ({ page }) => {
  for (const [link, name] of [
    ["example=soliton&screen=learn&v=2", "6. The equation"],
    ["example=soliton&screen=learn&lesson=2&v=2", "1. Averages over paths"],
    ["lesson=9", "11. Walls"],
  ]) {
    await page.goto(`/#${link}`);
    await expect(page.getByRole("heading", { name })).toBeVisible();
    await expect(marks(page).first()).toHaveAttribute("aria-current", "true");
    await button(page, "Next").click();
  }
});

test("on a phone, Next opens the next lesson at its start @slow", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await openWhole(page, "lesson=2");
  await button(page, "Open in Solve").scrollIntoViewIfNeeded();
  await button(page, "Next").click();
  await expect(page.getByRole("heading", { name: "2. Weights on the paths" })).toBeInViewport();
});

test("a lesson's controls do not move once they are shown, however late KaTeX and its fonts come @slow", async ({
  page,
}) => {
  await page.route(/katex/i, async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 700));
    await route.continue();
  });
  await page.goto("/#lesson=5", { waitUntil: "commit" });
  const ito = page.getByRole("checkbox", { name: "The Itô term" });
  const first = await ito.boundingBox();
  await expect(page.locator(".terms .katex")).toHaveCount(5);
  await page.evaluate(() => document.fonts.ready.then(() => undefined));
  expect(await ito.boundingBox()).toEqual(first);
});

test("pointing at a term lights its curve, and without the Itô term the spread grows @slow", async ({
  page,
}) => {
  await openWhole(page, "lesson=5");
  expect((await numbers(page))[3]).toBeCloseTo(0.04, 2);
  const ito = page.getByRole("checkbox", { name: "The Itô term" });
  await ito.hover();
  await expect.poll(async () => (await traces(page, "terms"))["The Itô term"]?.line.width).toBe(5);
  await ito.uncheck();
  expect((await numbers(page))[3]).toBeCloseTo(0.68, 1);
});

test("the recorded step shows its training, its active line, and a residual that shrinks @slow", async ({
  page,
}) => {
  await page.goto("/#lesson=6");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(page.locator('[aria-current="step"]')).toHaveText("Freeze step j + 1", { timeout: 60_000 });
  const [, before] = await numbers(page);
  await page.getByRole("slider").press("End");
  await expect(page.locator('[aria-current="step"]')).toHaveText("Keep them as step j");
  expect((await numbers(page))[1]).toBeLessThan(before / 2);
  await marks(page).last().click();
  await button(page, "Next").click();
  await expect
    .poll(async () => Math.max(...((await traces(page, "output"))["Re U"]?.y ?? [])))
    .toBeCloseTo(0.97, 1);
});

test("in projector mode a clicker steps through all thirteen lessons, and each opens in Solve @slow", async ({
  page,
}) => {
  await page.goto("/#screen=learn&projector=1");
  await expect(page.getByRole("navigation", { name: "Lessons" })).toHaveCount(0);
  await expect.poll(async () => (await traces(page, "mean")).Mean?.line.width).toBeGreaterThan(5);
  for (let lesson = 1; lesson <= 13; lesson++) {
    await expect(page.getByRole("heading", { name: new RegExp(`^${lesson}\\. `) })).toBeVisible();
    await expect(button(page, "Next")).toBeInViewport({ ratio: 1 });
    await expect(button(page, "Open in Solve")).toBeInViewport({ ratio: 1 });
    await button(page, "Open in Solve").click();
    await expect(button(page, "Run")).toBeVisible();
    await expect(page.getByRole("alert")).toHaveCount(0);
    await page.goBack();
    await expect(button(page, "Next")).toBeVisible();
    for (let beats = await marks(page).count(); beats > 0; beats--)
      await page.keyboard.press(lesson % 2 ? "PageDown" : "ArrowRight");
    await expect(page.locator(".prediction")).toContainText("Answer.");
    await page.keyboard.press("PageDown");
  }
});

test("a beat undoes what the user moved, and Back leads to the end of the lesson before", async ({
  page,
}) => {
  await page.goto("/#lesson=13");
  const share = page.getByRole("slider", { name: "Share of Z held" });
  await share.fill("50");
  await expect(readout(page)).toBeHidden();
  await page.keyboard.press("PageDown");
  await expect(sentence(page)).toContainText("Its price u");
  await expect(share).toHaveValue("0");
  await expect(readout(page)).toBeVisible();
  await expect(button(page, "Show the answer")).toBeHidden();
  await page.keyboard.press("PageUp");
  await button(page, "Back").click();
  await expect(page.getByRole("heading", { name: "2. Weights on the paths" })).toBeVisible();
  await expect(marks(page).last()).toHaveAttribute("aria-current", "true");
  await expect(button(page, "Show the answer")).toBeVisible();
});

test("every beat of every lesson changes the figure, and does not move it @slow", async ({ page }) => {
  const figure = page.locator(".lesson-figure");
  const drawn = () =>
    figure.evaluate((element) =>
      JSON.stringify([
        [...element.querySelectorAll("[data-plot]")].map((plot) => [
          plot.data,
          plot.layout?.yaxis.type,
          getComputedStyle(plot.parentElement).opacity,
        ]),
        element.querySelector(".limits")?.innerText,
      ]),
    );
  await page.goto("/#screen=learn");
  for (let lesson = 1; lesson <= 13; lesson++) {
    await expect(page.getByRole("heading", { name: new RegExp(`^${lesson}\\. `) })).toBeVisible();
    await expect(figure.locator("[data-plot]:not(:has(.main-svg))")).toHaveCount(0);
    await expect(figure).not.toContainText(/Training in your browser|Solving…/, { timeout: 120_000 });
    const box = await figure.boundingBox();
    for (let beat = 2; beat <= (await marks(page).count()); beat++) {
      const before = await drawn();
      await page.keyboard.press("PageDown");
      const message = `lesson ${lesson}, beat ${beat}`;
      await expect.poll(async () => (await drawn()) !== before, { message }).toBe(true);
      await expect(figure).not.toContainText("Solving…");
      expect(await figure.boundingBox(), message).toEqual(box);
    }
    if (lesson < 13) await button(page, "Next").click();
  }
});

test("a lesson's button shows the answer on its figure @slow", async ({ page }) => {
  for (const [lesson, before, after] of [
    [2, "Heat equation: 0.6065", "Heat equation: 0.9048"],
    [12, "Kac’s formula: 0.561", "Kac’s formula: 0.308"],
    [13, "spread is 1.2", "spread is 0.6"],
    [3, "With 64 steps", /4096 steps.*a gap of 0\.(49|5[01])/],
    [8, "10⁸ points", "10⁹⁶ points"],
    [9, "|u|² is 1.3", "|u|² is 1.79"],
    [10, /has \d+ units,/, "54.9% of the mass"],
    [11, "With d = 16", /7×10⁻⁶, and log u is −1(2|1\.9)/],
  ]) {
    await openWhole(page, `lesson=${lesson}`);
    await expect(readout(page)).toContainText(before, { timeout: 60_000 });
    await expect(page.locator(".prediction")).not.toContainText("Answer.");
    await button(page, "Show the answer").click();
    await expect(readout(page)).toContainText(after, { timeout: 60_000 });
    await expect(page.locator(".prediction")).toContainText("Answer.");
  }
});

test("one click follows paths through the run itself @slow", async ({ page }) => {
  await page.goto("/#example=soliton&method=least-squares&scheme=symmetric&autorun=1");
  await done(page);
  await expect(pathsFigure(page)).toHaveAccessibleName(/from t = 0, .*With all the terms/);
  await button(page, "Enlarge Paths").click();
  await button(page, "Follow paths").click();
  await expect(readout(page)).toContainText("Over 60 paths");
  const [, re, im, spread, uRe, uIm] = await numbers(page);
  expect(Math.hypot(re - uRe, im - uIm)).toBeLessThan(0.03);
  expect([spread < 0.1, Math.hypot(uRe, uIm) > 0.8]).toEqual([true, true]);
  await page.getByRole("radio", { name: "The mean of G alone" }).check();
  await expect(readout(page)).toContainText("This run’s Re u");
  await page.keyboard.press("Escape");
  await expect(status(page)).toHaveText(/^Done/);
});

test("between walls, paths run back to ψ(0) and are killed where the walls are drawn @slow", async ({
  page,
}) => {
  await page.goto(
    "/#v=2&initial=sin(x-2)&T=2&window=2..2%2Bpi&boundary=dirichlet&method=least-squares&autorun=1",
  );
  await done(page);
  await expect(pathsFigure(page)).toHaveAccessibleName(/from t = 2, .*With all the terms/);
  await button(page, "Enlarge Paths").click();
  await button(page, "Follow paths").click();
  await expect(readout(page)).toContainText("ψ(t, x) is");
  const [, re, im, , psiRe, psiIm] = await numbers(page);
  expect(Math.hypot(re - psiRe, im - psiIm)).toBeLessThan(0.06);
  expect(Math.hypot(psiRe, psiIm)).toBeGreaterThan(0.9);

  await page.getByRole("radio", { name: "The mean of ψ(0) alone" }).check();
  await expect.poll(async () => (await traces(page, "paths")).Killed?.y.length).toBeGreaterThan(5);
  const { Killed, Start, Walls } = await traces(page, "paths");
  expect(Walls.y.filter(Boolean)).toEqual([2, 2, 2 + Math.PI, 2 + Math.PI]);
  expect(Killed.y.every((x) => Math.abs(Math.sin(x - 2)) < 1e-9)).toBe(true);
  expect(Start.x[0]).toBeGreaterThan(Math.max(1, ...Killed.x));
});
