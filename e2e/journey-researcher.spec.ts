// A researcher, from the first screen to what they came for.
import { execFileSync } from "node:child_process";
import { IN_FULL } from "../src/run/fixtures/sample.ts";
import {
  button,
  chooseFromGallery,
  done,
  expect,
  exported,
  gap,
  openExport,
  screen,
  setNumber,
  status,
  test,
  traces,
} from "./app.ts";

/** Each line of results that a command prints for an exported file. */
const repeat = (command, input) =>
  execFileSync("npm", ["run", "-s", command, "--", "-"], { input, encoding: "utf8", stdio: "pipe" })
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** The rows of an exported CSV, by column name. None of these files has a comma inside a cell. */
async function exportedRows(page, name) {
  const [header, ...rows] = String(await exported(page, name))
    .trim()
    .split("\r\n")
    .map((row) => row.split(","));
  return rows.map((row) => Object.fromEntries(header.map((column, n) => [column, row[n]])));
}

const near = (values, digits) => values.map((value) => expect.closeTo(Number(value), digits));

/**
 * The density of a free Gaussian packet stays normal. The example's moves from −4 at speed 3 for T = 2,
 * and its variance grows to (1 + T²)/2. This is its share past 0, by the midpoint rule.
 */
function freeShare() {
  const centre = -4 + 3 * 2;
  const variance = (1 + 2 ** 2) / 2;
  const dx = 0.001;
  let sum = 0;
  for (let x = dx / 2; x < 10; x += dx) sum += Math.exp(-((x - centre) ** 2) / (2 * variance)) * dx;
  return sum / Math.sqrt(2 * Math.PI * variance);
}

/**
 * The springs are d independent oscillators: the centre of mass with Ω = 1, and the rest with Ω = √2.
 * With z = cos ΩT + i sin(ΩT)/Ω, each gives ψ(T, 0) a factor of z^(−1/2), and has a variance of |z|²/2.
 */
function springs(d, T) {
  let logSize = 0;
  let phase = 0;
  let variance = 0;
  for (const omega of [1, ...Array(d - 1).fill(Math.SQRT2)]) {
    const re = Math.cos(omega * T);
    const im = Math.sin(omega * T) / omega;
    logSize -= Math.log(Math.hypot(re, im)) / 2;
    phase -= Math.atan2(im, re) / 2;
    variance += (re ** 2 + im ** 2) / (2 * d);
  }
  const origin = [Math.cos(phase), Math.sin(phase)].map((part) => Math.exp(logSize) * part);
  return { origin, width: Math.sqrt(variance) };
}

async function raceTheSolvers(page) {
  await screen(page, "Compare").click();
  await page.getByRole("button", { name: /^A race/ }).click();
  await page.getByRole("checkbox", { name: /gated network/ }).uncheck();
  const solvers = page.getByRole("region", { name: "Solvers" });
  await expect(solvers.getByRole("cell", { name: "Done", exact: true })).toHaveCount(3, { timeout: 120_000 });
  await expect(solvers.getByRole("row", { name: /gated network/ })).toContainText("Left out");
  await expect(button(page, "Open Exact fit, with tolerance 0.001")).toBeVisible();

  await openExport(page);
  await expect(page.getByRole("dialog")).toContainText("npm run -s sweep -- backwave-race.json");
  expect(String(await exported(page, "Error against time as SVG"))).toContain("wave packets");
  const rows = await exportedRows(page, "The finished runs as CSV");
  const again = repeat("sweep", await exported(page, "The finished runs as JSON"));
  await button(page, "Close").click();

  expect(rows).toHaveLength(9);
  expect(new Set(rows.map(({ network }) => network)).size).toBe(3);
  // The plane wave only turns: u(0, 0) = e^(−iT), with T = 0.5.
  for (const { originRe, originIm, tolerance } of rows)
    expect(gap([originRe, originIm], [Math.cos(0.5), -Math.sin(0.5)])).toBeLessThan(Number(tolerance));
  // Training magnifies differences in the last bit, so wave packets in Node and in a browser part by about 10⁻⁶.
  expect(again.map(({ experiment, origin }) => [experiment.network, origin.estimate])).toEqual(
    rows.map(({ network, originRe, originIm }) => [network, near([originRe, originIm], 4)]),
  );
}

async function sweepTheBarrier(page) {
  await page.getByRole("radio", { name: "A sweep" }).check();
  await page.getByRole("combobox", { name: "Example" }).selectOption("barrier");
  await page.getByRole("combobox", { name: "Vary" }).selectOption("V0");
  await page.getByRole("textbox", { name: "Values of V0" }).fill("0, 4.5");
  await page.getByRole("combobox", { name: "Plot" }).selectOption("share");
  await button(page, "Run").click();
  await expect(status(page)).toHaveText("Done: 2 of 2 runs finished", { timeout: 120_000 });
  await expect.poll(async () => (await traces(page, "sweep-result")).Estimate?.x).toEqual([0, 4.5]);

  await openExport(page);
  expect(String(await exported(page, /^Share of the mass.*SVG/))).toContain("V0");
  const rows = await exportedRows(page, "The finished runs as CSV");
  const again = repeat("sweep", await exported(page, "The finished runs as JSON"));
  await button(page, "Close").click();

  const shares = rows.map(({ resultValue }) => Number(resultValue));
  expect(shares).toEqual(near([freeShare(), rows[1].resultReference], 2));
  expect(shares[1]).toBeLessThan(0.6);
  expect(again.map(({ physical }) => physical.value)).toEqual(near(shares, 3));
}

const PARTICLES = IN_FULL ? 100 : 24;

async function solveManyParticles(page) {
  await screen(page, "Solve").click();
  await chooseFromGallery(page, "Particles on springs");
  await setNumber(page, "Dimension", String(PARTICLES));
  await setNumber(page, "Time steps", "10");
  await button(page, "Run").click();
  await expect(status(page)).toHaveText(/^Done in.*pooled/, { timeout: 200_000 });
  const exact = springs(PARTICLES, 0.5);

  await page.setViewportSize({ width: 1280, height: 650 });
  await button(page, "Enlarge Walkers").click();
  await expect(page.locator('[data-plot="spread"]')).toBeInViewport({ ratio: 0.9 });
  await expect.poll(async () => (await traces(page, "spread")).Width?.y[9]).toBeDefined();
  expect(gap([(await traces(page, "spread")).Width.y[9]], [exact.width])).toBeLessThan(0.03);

  await openExport(page);
  const png = await exported(page, `One walker, as ${PARTICLES} beads as PNG`);
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  const { origin } = JSON.parse(await exported(page, "Results as JSON"));
  const curves = await exportedRows(page, "Curves at every step as CSV");
  const [again] = repeat("solve", await exported(page, "Experiment as JSON"));

  // Ten steps keep the test short, and leave an error of about 2% for 100 particles.
  expect(gap(origin.estimate, exact.origin)).toBeLessThan(0.03);
  const { psi_re, psi_im } = curves.findLast(({ s }) => s === "0");
  expect(gap([psi_re, psi_im], origin.estimate)).toBeLessThan(1e-9);
  expect(gap(again.origin.estimate, origin.estimate)).toBeLessThan(1e-5);
}

test("a researcher races the solvers, sweeps a barrier, solves many particles, and repeats each on the command line @slow", async ({
  page,
}) => {
  test.slow();
  await page.goto("/");
  await test.step("race the solvers", () => raceTheSolvers(page));
  await test.step("sweep the barrier", () => sweepTheBarrier(page));
  await test.step("solve many particles", () => solveManyParticles(page));
});

test("a researcher reproduces the paper's table, and repeats a sweep of its network on the command line @slow", async ({
  page,
}) => {
  await page.goto("/#steps=5&iterations=20&fitIterations=150&batch=32&backend=wasm");
  await screen(page, "Compare").click();
  await page.getByRole("button", { name: /^The paper’s tables/ }).click();
  await done(page);
  await expect(page.getByRole("row", { name: /The paper, 10 seeds/ })).toContainText("0.8630 (0.0122)");
  await expect.poll(async () => (await traces(page, "seeds"))["Each seed"].x.length).toBe(10);
  const mean = (await traces(page, "seeds"))["Each seed"].x.reduce((a, b) => a + b) / 10;
  await expect(page.getByRole("row", { name: /Backwave, 10 of 10/ })).toContainText(mean.toFixed(4));

  await page.getByRole("radio", { name: "A sweep" }).check();
  await page.getByRole("combobox", { name: "Vary" }).selectOption("learningRate");
  await page.getByRole("textbox", { name: "Values of learningRate" }).fill("1e-4, 1e-3, 1e-2");
  await button(page, "Run").click();
  await expect(status(page)).toHaveText("Done: 3 of 3 runs finished", { timeout: 60_000 });
  await openExport(page);
  expect(String(await exported(page, "Error as SVG"))).toContain("Learning rate");
  const errors = (await exportedRows(page, "The finished runs as CSV")).map(({ sliceError }) => sliceError);
  const again = repeat("sweep", await exported(page, "The sweep, for the command line as JSON"));
  expect(again.map(({ slices }) => slices[0].relativeError)).toEqual(near(errors, 4));
});
