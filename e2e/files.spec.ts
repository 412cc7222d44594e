import {
  button,
  done,
  expect,
  expectCurve,
  exported,
  openExport,
  setNumber,
  status,
  test,
  traces,
} from "./app.ts";

const QUICK = "/#example=soliton&method=least-squares&steps=5&autorun=1";

test.use({ reducedMotion: "reduce" });

const importFile = (page, name, content) =>
  page
    .locator('input[type="file"]')
    .setInputFiles({ name, mimeType: "application/json", buffer: Buffer.from(content) });

test("plots, curves and the walk export, and results replay without training @slow", async ({ page }) => {
  await page.goto(QUICK);
  await done(page);
  await expectCurve(page, "re", "Exact", (x) => Math.cos(x) / Math.cosh(x - 0.5), 1e-9);
  const estimate = (await traces(page, "re")).Estimate.y;
  await openExport(page);

  const png = await exported(page, "Paths as PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1800]);
  expect(String(await exported(page, /^Re u.* as SVG/))).toMatch(
    /^<svg.*Estimate.*Exact fit \(no networks\)/s,
  );
  const gif = (await exported(page, "as GIF")).toString("latin1");
  expect([gif.slice(0, 6), gif.split("\x21\xf9\x04").length - 1]).toEqual(["GIF89a", 6]);
  const rows = String(await exported(page, "as CSV"))
    .trim()
    .split("\r\n");
  expect(rows.slice(-201).map((row) => Number(row.split(",")[4]))).toEqual(estimate);
  expect(JSON.parse(await exported(page, "Experiment as JSON"))).toMatchObject({
    version: 1,
    example: "soliton",
    steps: 5,
  });
  const results = await exported(page, "Results as JSON");

  await page.goto("about:blank");
  await page.goto("/#example=kink");
  await importFile(page, "results.json", results);
  await expect(status(page)).toHaveText(/^Done/);
  await expectCurve(page, "re", "Estimate", estimate, 1e-6);
  await page.getByRole("slider", { name: "Time", exact: true }).fill("3");
  await expectCurve(page, "re", "Exact", (x) => Math.cos(x) / Math.cosh(x - 0.2), 1e-9);
  await expect(page).toHaveURL(/#example=soliton&method=least-squares&steps=5&v=1$/);
});

test("a dropped file opens, and a broken one changes nothing", async ({ page }) => {
  await page.goto("/");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['\ufeff{ "Example": "SOLITON", // mine\r\n "Steps": "9", }'], "mine.json"));
    return transfer;
  });
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await expect(page).toHaveURL(/#example=soliton&steps=9&v=1$/);
  await importFile(page, "<b>bad</b>.json", '{"example": "kink"\n"steps": 3}');
  await expect(page.getByRole("alert")).toContainText(
    "<b>bad</b>.json: The file is not valid JSON at line 2",
  );
  await expect(page).toHaveURL(/soliton/);
});

test("finished runs are kept across tabs and reloads, and can be named, reopened and deleted with undo @slow", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await Promise.all([page.goto(QUICK), other.goto(QUICK.replace("steps=5", "steps=7"))]);
  await Promise.all([done(page), done(other)]);
  await page.goto("/#example=plane-wave&steps=2000&autorun=0");
  await setNumber(page, "Batch", "77");
  await button(page, "Run").click();
  await expect(page).toHaveURL(/batch=77/);
  await page.reload();
  await expect(page.getByRole("textbox", { name: "Batch" })).toHaveValue("77");

  await button(page, "Saved").click();
  await expect(page.getByRole("textbox", { name: "Name" })).toHaveCount(2);
  const name = page
    .getByRole("listitem")
    .filter({ has: button(page, "Open Soliton, M = 5") })
    .getByRole("textbox");
  await name.fill("<i>Mine</i>");
  await name.press("Enter");
  await button(page, "Delete <i>Mine</i>").click();
  await expect(page.getByRole("textbox", { name: "Name" })).toHaveCount(1);
  await button(page, "Undo").click();
  await button(page, "Open <i>Mine</i>").click();
  await expect(page).toHaveURL(/steps=5/);
  await expectCurve(page, "re", "Estimate", (x) => Math.cos(x) / Math.cosh(x - 0.5), 0.15);
});

test("when storage is full, the run stays and the user is told @slow", async ({ page }) => {
  await page.addInitScript(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      if (this.name === "runs") throw new DOMException("Full", "QuotaExceededError");
      return put.apply(this, args);
    };
  });
  await page.goto(QUICK);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await done(page);
  await button(page, "Saved").click();
  await expect(page.getByText("Nothing is saved yet")).toBeVisible();
});
