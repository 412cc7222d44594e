import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.ts";
import { APP_PORT } from "./scripts/test-ports.ts";

const baseURL = `http://127.0.0.1:${APP_PORT}`;

export default defineConfig({
  testDir: "e2e",
  timeout: 240_000,
  expect: { timeout: 40_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1280, height: 720 },
    launchOptions: launchOptions(),
    actionTimeout: 40_000,
    serviceWorkers: "block",
  },
  webServer: { command: "npx tsx scripts/serve-tests.ts", url: baseURL, timeout: 180_000 },
});
