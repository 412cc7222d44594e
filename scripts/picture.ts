// npm run picture: the README's picture, from a real run of the app.
import { runInApp, withApp } from "../bench/app.ts";

await withApp(async (page, address) => {
  await page.goto(address);
  await runInApp(page, address, "example=soliton");
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1000);
  await page.screenshot({ path: "docs/backwave.png" });
});
