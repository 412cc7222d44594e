import { chromium } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The headless shell comes first, since it opens a page for half the work. */
const COMMANDS = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];
const INSTALLED = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** CHROME_PATH, or else a Chrome or Chromium on this machine. */
export function findBrowser(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [process.env.CHROME_PATH ?? "", ...onPath, ...INSTALLED, chromium.executablePath()].find(existsSync);
}

/** Install Playwright's Chromium if there is no browser, or Debian's if that fails and we are root. */
export function ensureBrowser(): string {
  const attempts = ["npx playwright install chromium --no-shell"];
  if (process.getuid?.() === 0)
    attempts.push(
      "apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends chromium-headless-shell",
    );
  for (const command of attempts)
    if (!findBrowser()) spawnSync(command, { shell: true, stdio: ["ignore", 2, 2], timeout: 600_000 });
  const found = findBrowser();
  if (!found)
    throw new Error("No Chrome or Chromium could be found or installed. Install one, or set CHROME_PATH.");
  return found;
}

/** Without a GPU, the first flag gives a software WebGPU adapter. */
export function launchOptions(): { executablePath: string; args: string[] } {
  return {
    executablePath: ensureBrowser(),
    args: ["--enable-unsafe-webgpu", "--disable-background-networking", "--disable-component-update"],
  };
}
