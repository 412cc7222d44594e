import { erfc } from "../src/numerics/erfc.ts";
import { done, expect, expectCurve, test } from "./app.ts";

const CALL = new URLSearchParams({
  equation: "heat",
  terminal: "max(100*exp(x)-100,0)",
  driver: "0.03*Z-0.05*u",
  nu: "0.04",
  T: "1",
  window: "0.5",
  exact:
    "100*exp(x)*erfc(-(x+0.07*(T-t))/sqrt(0.08*(T-t)))/2-100*exp(-0.05*(T-t))*erfc(-(x+0.03*(T-t))/sqrt(0.08*(T-t)))/2",
  method: "least-squares",
  steps: "10",
});

test("a call is read in prices, and its hedge in shares is Black and Scholes's delta @slow", async ({
  page,
}) => {
  await page.goto(`/#${CALL}&autorun=1&v=3`);
  await done(page);
  await expect(page.locator('[data-plot="im"], .wave-marker')).toHaveCount(0);
  await expect(page.locator(".waves")).not.toContainText(/wave|Mass|Energy/);

  await page.getByRole("radio", { name: "Shares" }).check();
  await expect(page).toHaveURL(/prices=shares/);
  const delta = (S) => erfc(-(Math.log(S / 100) + 0.07) / 0.2 / Math.SQRT2) / 2;
  await expectCurve(page, "Z", "Estimate", delta, 0.01);
});

test("a problem that is no option has u and Z, and no switch for prices @slow", async ({ page }) => {
  await page.goto("/#equation=heat&terminal=1000%2Bcos(x)&exact=1000%2Bexp((t-T)/2)*cos(x)&T=1&window=3&v=3");
  await expectCurve(page, "Z", "Exact", (x) => -Math.exp(-0.5) * Math.sin(x), 1e-3);
  await expect(page.locator(".stage-bar").getByRole("radio")).toHaveCount(0);
  const [low, high] = await page.locator('[data-plot="u"]').evaluate((plot) => plot.layout.yaxis.range);
  expect(high - low).toBeLessThan(3);
});
