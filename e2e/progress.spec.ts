import { button, done, expect, exported, openExport, screen, setNumber, status, test } from "./app.ts";

const RING =
  "initial=cos(x)&potential=a*cos(x)&parameters=a:1&window=pi&boundary=periodic&method=least-squares&v=2";

test("a slow exact fit says what it is doing, and can be stopped @slow", async ({ page }) => {
  await page.goto("/#initial=abs(x)<1&window=6&method=least-squares&v=2");
  await setNumber(page, "Final time", "0.6");
  await expect(status(page)).toHaveText(/^Trying M = [\d,]+ · \d+%/);
  await button(page, "Stop").click();
  await expect(status(page)).toHaveText("Ready");
});

test("a forward problem is swept over a parameter, and exported with its measured M @slow", async ({
  page,
}) => {
  await page.goto(`/#screen=compare&vary=a:1,40&seeds=1&${RING}`);
  await page.getByRole("button", { name: /^Run/ }).first().click();
  await done(page);
  const [, steps] = /a = 40 \(M = (\d+)\)/.exec(
    await page.getByRole("region", { name: "Runs", exact: true }).innerText(),
  );
  await button(page, "Open a = 40").click();
  await expect(status(page)).toHaveText(/^Done in/);
  await screen(page, "Compare").click();
  await openExport(page);
  const runs = JSON.parse(await exported(page, /finished runs.*JSON|JSON.*finished runs/));
  expect(runs[1].experiment).toMatchObject({ steps: Number(steps), problem: { parameters: { a: 40 } } });
});

test("a reference is awaited before a run, and can be skipped @slow", async ({ page }) => {
  await page.goto("/#initial=exp(-x^2)&potential=20*(abs(x-3)<0.3)&T=20&window=20&method=least-squares&v=2");
  await expect(page.getByText(/Working out the reference · \d+%/)).toBeVisible();
  await expect(page.locator('[data-plot="error"]')).toContainText(/Waiting for\s*the reference/);
  await button(page, "Skip the reference").click();
  await expect(page.getByText("Working out the reference")).toHaveCount(0);
  await expect(page.getByText("Reference", { exact: true })).toHaveCount(0);
});
