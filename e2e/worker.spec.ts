import { readdirSync, readFileSync } from "node:fs";
import { button, done, expect, inWorkers, SHORT, status, test } from "./app.ts";

test("no built chunk imports the worker's entry, which WebKit would evaluate again", () => {
  const scripts = readdirSync("dist/app/assets").filter((name) => name.endsWith(".js"));
  const entries = scripts.filter((name) => name.startsWith("solver.worker"));
  expect(entries).toHaveLength(1);
  const importers = scripts.filter((name) =>
    readFileSync(`dist/app/assets/${name}`, "utf8").includes(`./${entries[0]}`),
  );
  expect(importers).toEqual([]);
});

test("a run whose stream ends without results stops and says so, and can be carried on @slow", async ({
  page,
}) => {
  await inWorkers(page, () => {
    const send = self.postMessage.bind(self);
    self.postMessage = (reply, transfer) => {
      if (reply.value?.events) reply.value.events = reply.value.events.filter((event) => !event.results);
      send(reply, transfer);
    };
  });
  await page.goto(`/#${SHORT}&backend=wasm&autorun=1`);
  await expect(page.getByRole("alert")).toContainText("because the worker ended without a result");
  await expect(status(page)).toContainText("Stopped");
  await page.unrouteAll();
  await button(page, "Carry on").click();
  await done(page);
});

test("a run whose solver does not load stops and says so @slow", async ({ page }) => {
  await page.route(/assets\/host-.*\.js$/, (route) =>
    route.fulfill({ contentType: "text/javascript", body: "throw new Error('damaged file')" }),
  );
  await page.goto(`/#${SHORT}&backend=wasm&autorun=1`);
  await expect(page.getByRole("alert")).toContainText("because the worker failed (damaged file)");
  await expect(status(page)).toContainText("Stopped");
});
