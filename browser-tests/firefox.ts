import { launch } from "puppeteer-core";
import { START_MS, WINDOW, type Browser } from "./browser.ts";
import { findLavapipe, FIREFOX } from "./install.ts";

/** No updates, telemetry or connectivity checks. */
const QUIET = {
  "app.normandy.enabled": false,
  "app.update.auto": false,
  "app.update.disabledForTesting": true,
  "browser.newtabpage.enabled": false,
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.search.update": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.usage.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "telemetry.fog.test.localhost_port": -1,
  "toolkit.telemetry.enabled": false,
  "toolkit.telemetry.unified": false,
};

/** Headless Firefox. Its WebGPU, if asked for, runs on Mesa's software adapter. */
export async function startFirefox({ webgpu }: { webgpu: boolean }): Promise<Browser> {
  const firefox = await launch({
    browser: "firefox",
    executablePath: FIREFOX,
    defaultViewport: WINDOW,
    timeout: START_MS,
    extraPrefsFirefox: { ...QUIET, "dom.webgpu.enabled": webgpu, "gfx.webgpu.ignore-blocklist": webgpu },
    env: {
      ...process.env,
      // Without this, a release build ignores services.settings.server.
      MOZ_REMOTE_SETTINGS_DEVTOOLS: "1",
      ...(webgpu && { VK_ICD_FILENAMES: findLavapipe() }),
    },
  });
  const page = await firefox.newPage();
  page.setDefaultTimeout(START_MS);
  return {
    goto: async (address) => void (await page.goto(address)),
    evaluate: (expression) => page.evaluate(expression),
    evaluateInFrame: (expression) => page.mainFrame().childFrames()[0].evaluate(expression),
    click: (path) => page.click(`xpath/${path}`),
    close: () => firefox.close(),
  };
}
