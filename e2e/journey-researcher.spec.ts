// A researcher, from the first screen to what they came for.
import { execFileSync } from "node:child_process";
import { button, done, expect, exported, screen, status, test, traces } from "./app.ts";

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
