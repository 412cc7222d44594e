import { button, done, expect, exported, openExport, status, test } from "./app.ts";

// With hidden = 5 the width is 6, which leaves padding in the GPU's rows, which reused weights must not depend on.
const TINY = "v=2&example=soliton&steps=2&iterations=4&fitIterations=12&batch=16&hidden=5";

test("Run pressed again reuses the GPU's first fit for the same wave, and wasm makes its own @slow", async ({
  page,
}) => {
  async function answer() {
    await openExport(page);
    const { slices, losses } = JSON.parse(String(await exported(page, "Results as JSON")));
    await page.keyboard.press("Escape");
    return { slices, losses };
  }
  await page.goto(`/#${TINY}&backend=webgpu&autorun=1`);
  await done(page);
  await expect(status(page)).toContainText("· WebGPU (");
  await expect(status(page)).not.toContainText("reused");
  const first = await answer();
  expect(first.losses).toHaveLength(20);

  await button(page, "Run").click();
  await expect(status(page)).toHaveText(/^Done in .*, first fit reused · WebGPU/);
  expect(await answer()).toEqual(first);

  await page.goto(`/#${TINY}&backend=wasm&autorun=1`);
  await expect(status(page)).toHaveText(/^Done.*wasm/);
  await expect(status(page)).not.toContainText("reused");
});
