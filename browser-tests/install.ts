// Finds the engines on a Debian machine, and installs those that are missing.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

export const FIREFOX = "/usr/bin/firefox-esr";
export const WEBKIT_DRIVER = "/usr/bin/WebKitWebDriver";
const VULKAN_DRIVERS = "/usr/share/vulkan/icd.d";

const PACKAGES = ["firefox-esr", "webkit2gtk-driver", "xvfb", "mesa-vulkan-drivers", "libvulkan1"];

/** The manifest of Mesa's software Vulkan driver. Its name varies with the release and the processor. */
export function findLavapipe(): string {
  const name =
    existsSync(VULKAN_DRIVERS) && readdirSync(VULKAN_DRIVERS).find((file) => file.startsWith("lvp_"));
  if (!name) throw new Error(`Lavapipe is not in ${VULKAN_DRIVERS}. Install mesa-vulkan-drivers.`);
  return join(VULKAN_DRIVERS, name);
}

function isInstalled(name: string): boolean {
  const query = spawnSync("dpkg-query", ["--show", "--showformat=${db:Status-Status}\n", name], {
    encoding: "utf8",
  });
  if (query.error) throw new Error(`These tests need Debian, with the packages ${PACKAGES.join(", ")}.`);
  return query.stdout.split("\n").includes("installed");
}

export function setup(): void {
  const missing = PACKAGES.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  const command = `apt-get update && apt-get install -y --no-install-recommends ${missing.join(" ")}`;
  if (process.getuid?.() !== 0) throw new Error(`Packages are missing. Run this as root: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2], env });
  if (status !== 0) throw new Error(`The browsers could not be installed. This failed: ${command}`);
}
