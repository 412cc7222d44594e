// npm run picture: the README's animation. It solves examples in the real app, tries other values, and replays with the time bar.
import type { Page } from "@playwright/test";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInApp, withApp } from "../bench/app.ts";
import { range } from "../src/numerics/vectors.ts";

// Node cannot find this package's named exports.
const { applyPalette, GIFEncoder, quantize } = createRequire(import.meta.url)(
  "gifenc",
) as typeof import("gifenc");

interface Scene {
  link: string;
  /** Frames of the replay. */
  frames: number;
  /** A slider, and the keys that move it before each further try. */
  tries?: { slider: RegExp; keys: string[][] };
}

const presses = (key: string, count: number): string[] => Array<string>(count).fill(key);

const SCENES: Scene[] = [
  {
    link: "example=soliton&v=3",
    frames: 10,
    tries: { slider: /^Iterations/, keys: [presses("ArrowLeft", 6)] },
  },
  {
    link: "example=heat-to-wave&v=3",
    frames: 1,
    tries: { slider: /^(λ|lambda)/, keys: [["Home"], ["End"]] },
  },
  { link: "example=double-slit&v=3", frames: 20 },
];
const SIZE = { width: 1280, height: 720 };
const FRAME_MS = 140;
const HOLD_MS = 1600;
/** The means over the paths are worked out after the step is shown. */
const SETTLING_MS = 1200;
/** The last index of the palette leaves a pixel as it was, which keeps the file small. */
const UNCHANGED = 255;

/** The screen as RGBA. The browser decodes its own PNG. */
async function pixelsOf(page: Page): Promise<Uint8ClampedArray> {
  const png = (await page.screenshot()).toString("base64");
  const rgba = await page.evaluate<string>(`(async () => {
    const image = await createImageBitmap(new Blob([Uint8Array.fromBase64("${png}")]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    return new Uint8Array(context.getImageData(0, 0, image.width, image.height).data).toBase64();
  })()`);
  return new Uint8ClampedArray(Buffer.from(rgba, "base64"));
}

async function replay(page: Page, count: number): Promise<Uint8ClampedArray[]> {
  const bar = page.getByRole("slider", { name: "Time", exact: true });
  const steps = Number(await bar.getAttribute("max"));
  // The bar ends at its left in the paper's form of a problem, and at its right in the forward form.
  const end = Number(await bar.inputValue());
  const start = steps - end;
  const pictures: Uint8ClampedArray[] = [];
  await page.mouse.move(0, 0);
  for (const n of range(count)) {
    await bar.fill(String(Math.round(start + ((end - start) * (n + 1)) / count)));
    await bar.blur();
    await page.waitForTimeout(SETTLING_MS);
    pictures.push(await pixelsOf(page));
  }
  return pictures;
}

/** Letting go of the slider trains again. */
async function tryAgain(page: Page, slider: RegExp, keys: string[]): Promise<Uint8ClampedArray> {
  const control = page.getByRole("slider", { name: slider });
  for (const key of keys) await control.press(key);
  await control.blur();
  await page.waitForTimeout(SETTLING_MS);
  await page.getByRole("status").filter({ hasText: /^Done/ }).waitFor();
  await page.waitForTimeout(6 * SETTLING_MS);
  return pixelsOf(page);
}

const gif = GIFEncoder();
await withApp(async (page, address) => {
  await page.setViewportSize(SIZE);
  // A first visit shows a welcome, which the animation does without.
  await page.goto(address);
  for (const { link, frames, tries } of SCENES) {
    await runInApp(page, address, link);
    // The first run that is saved brings a notice about storage.
    await page.waitForTimeout(SETTLING_MS);
    const dismiss = page.getByRole("button", { name: "Dismiss" });
    if (await dismiss.isVisible()) await dismiss.click();
    const pictures = await replay(page, frames);
    if (tries) for (const keys of tries.keys) pictures.push(await tryAgain(page, tries.slider, keys));
    const palette = quantize(pictures[pictures.length - 1], UNCHANGED);
    const indexed = pictures.map((picture) => applyPalette(picture, palette));
    for (const [n, indices] of indexed.entries()) {
      const changes =
        n === 0 ? indices : indices.map((index, p) => (index === indexed[n - 1][p] ? UNCHANGED : index));
      gif.writeFrame(changes, SIZE.width, SIZE.height, {
        palette: range(UNCHANGED + 1).map((index) => palette[index] ?? [0, 0, 0]),
        delay: n >= frames - 1 ? HOLD_MS : FRAME_MS,
        transparent: true,
        transparentIndex: UNCHANGED,
        // Keep each frame under the next.
        dispose: 1,
      });
    }
  }
});
gif.finish();
writeFileSync("docs/backwave.gif", gif.bytes());
