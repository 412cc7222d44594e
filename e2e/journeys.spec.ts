// Three people, each from the first screen to what they came for.
import { execFileSync } from "node:child_process";
import jsQR from "jsqr";
import {
  button,
  done,
  expect,
  expectCurve,
  exported,
  screen,
  setNumber,
  status,
  test,
  traces,
} from "./app.ts";

/** Read the QR code off the screen, as a phone's camera would. */
async function scan(page) {
  const pixels = await page.getByRole("img", { name: "The link as a QR code" }).evaluate(async (svg) => {
    const image = Object.assign(new Image(), {
      src: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`,
    });
    await image.decode();
    const context = new OffscreenCanvas(300, 300).getContext("2d");
    context.drawImage(image, 0, 0, 300, 300);
    return [...context.getImageData(0, 0, 300, 300).data];
  });
  return jsQR(Uint8ClampedArray.from(pixels), 300, 300)?.data;
}

test("a teacher runs an example, shows a lesson, and shares a QR code @slow", async ({ page }) => {
  await page.goto("/");
  await button(page, "Run").click();
  await done(page);
  await expectCurve(page, "re", "Estimate", (x) => Math.cos(Math.SQRT2 * x - 0.5), 0.025);
  await expect(page.getByRole("heading", { name: /^Trustworthy/ })).toBeInViewport();

  await screen(page, "Learn").click();
  await page.getByRole("link", { name: /Averages over paths/ }).click();
  await button(page, "Projector mode").click();
  await expect(page.locator(".readout")).toContainText("2000 paths");
  await button(page, "Projector mode").click();

  await screen(page, "Solve").click();
  await expect(status(page)).toHaveText(/^Done/);
  await button(page, "Share").click();
  await page.getByRole("checkbox", { name: "Start as soon as the link opens" }).check();
  expect(await scan(page)).toMatch(/\/#example=plane-wave&autorun=1&v=2$/);
});

test.describe(() => {
  test.use({ viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true });

  test("a student opens that link on a phone, changes M, types a potential, and comes back tomorrow @slow", async ({
    page,
    context,
  }) => {
    await page.goto("/#example=plane-wave&autorun=1&v=1");
    await button(page, "Pause").tap();
    await setNumber(page, "Time steps", "10");
    await button(page, "Edit").tap();
    await expect(page.getByRole("textbox", { name: "Terminal value" })).toBeInViewport();
    await page.getByRole("radio", { name: "Forward in time" }).tap();
    await page.getByRole("textbox", { name: "Potential" }).fill("0,1x²");
    await button(page, "Run").tap();
    await expect(page.locator('[data-plot="re"]')).toBeInViewport();
    await done(page);
    await expect(page.getByRole("heading", { name: /^Trustworthy.*numerical reference/ })).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await expect(page.getByRole("heading", { name: "Re ψ(0.5, x)" })).toBeVisible();
    await page.waitForTimeout(500);
    const estimate = (await traces(page, "re")).Estimate.y;

    const tomorrow = await context.newPage();
    await tomorrow.goto("/");
    await button(tomorrow, "Reopen it").tap();
    await expect(tomorrow.getByRole("group", { name: "The equation" })).toContainText("0.1");
    await button(tomorrow, "Saved").tap();
    await tomorrow.getByRole("button", { name: /^Open .*M = 10/ }).tap();
    await expectCurve(tomorrow, "re", "Estimate", estimate, 1e-12);
  });
});

test("a researcher reproduces a table, sweeps the learning rate, exports it, and repeats it on the command line @slow", async ({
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
  await button(page, "Export").click();
  expect(String(await exported(page, "Error over the slice as SVG"))).toContain("Learning rate");
  const [header, ...rows] = String(await exported(page, "The finished runs as CSV"))
    .trim()
    .split("\r\n")
    .map((row) => row.split(","));
  const input = await exported(page, "The sweep, for the command line as JSON");

  const lines = execFileSync("npm", ["run", "-s", "sweep", "--", "-"], {
    input,
    encoding: "utf8",
    stdio: "pipe",
  })
    .trim()
    .split("\n");
  expect(lines.map((line) => JSON.parse(line).slices[0].relativeError)).toEqual(
    rows.map((row) => expect.closeTo(Number(row[header.indexOf("sliceError")]), 4)),
  );
});
