import { chromium, type Page } from "@playwright/test";
import { build } from "vite";
import { launchOptions } from "../scripts/browser.ts";
import { serveFolder } from "../src/cli/serve.ts";

/** Build the app, and open it in a browser for as long as `use` takes. */
export async function withApp<T>(use: (page: Page, address: string) => Promise<T>): Promise<T> {
  const outDir = "node_modules/.cache/bench-app";
  await build({ logLevel: "error", build: { outDir, emptyOutDir: true } });
  const { server, addresses } = await serveFolder(outDir, 0);
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
    page.setDefaultTimeout(0);
    return await use(page, addresses[0]);
  } finally {
    await browser.close();
    server.close();
  }
}

/** Run the experiment that a link's fragment gives, and return the status bar's last word. */
export async function runInApp(page: Page, address: string, fragment: string): Promise<string> {
  await page.goto("about:blank");
  await page.goto(`${address}#${fragment}`);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  const status = page.getByRole("status").filter({ hasText: /^(Done|Stopped)/ });
  return status.innerText();
}
