// Gathers the licence of every library in a build into one file.
// Vite's own `build.license` leaves out workers, and libraries that ship no licence file.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin, Rolldown } from "vite";

export const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
/** From a README's heading "License" to its next heading. */
const README_SECTION = /^(?:#+ *licen[cs]e.*|licen[cs]e.*\n[-=]+)\n([^]*?)(?=^#+ |(?![^]))/im;
const LICENCE_COMMENT = /\/\*\*\s*\* @license[^]*?\*\//;
/** TensorFlow.js names this licence but ships no copy, and the licence asks for one. */
const APACHE_TEXT = "node_modules/typescript/LICENSE.txt";

const read = (...path: string[]): string =>
  readFileSync(join(...path), "utf8")
    .replaceAll("\r", "")
    .trim();

/** The licence files if there are any, or else what the README or the main file says. */
function noticeIn(folder: string, main = "index.js"): string | undefined {
  const names = readdirSync(folder);
  const files = names.filter((name) => LICENCE_FILE.test(name));
  if (files.length > 0) return files.map((name) => read(folder, name)).join("\n\n");
  const readme = names.find((name) => /^readme/i.test(name));
  const section = readme && README_SECTION.exec(read(folder, readme))?.[1].trim();
  if (section) return section;
  return existsSync(join(folder, main)) ? LICENCE_COMMENT.exec(read(folder, main))?.[0] : undefined;
}

function describe(folder: string): string {
  const { name, version, license, author, main } = JSON.parse(read(folder, "package.json"));
  const notice = noticeIn(folder, main);
  if (!license && !notice) throw new Error(`${name} is bundled, but names no licence.`);
  return [
    `${name} ${version}${license ? ` (${license})` : ""}`,
    notice ?? `By ${author?.name ?? author ?? "its authors"}. The package holds no licence text.`,
  ].join("\n\n");
}

/**
 * `collect` goes into each worker's build, and `write` into the main one.
 * `others` names packages that reach the output without passing through the bundler.
 */
export function licenceNotices(others: string[] = []): { collect: () => Plugin; write: Plugin } {
  const folders = new Set(others.map((name) => join("node_modules", name)));
  function note(context: Rolldown.PluginContext): void {
    for (const id of context.getModuleIds()) {
      const folder = PACKAGE_FOLDER.exec(id.replaceAll("\\", "/"))?.[0];
      if (folder) folders.add(folder);
    }
  }
  return {
    collect: () => ({
      name: "collect-licences",
      generateBundle() {
        note(this);
      },
    }),
    write: {
      name: "write-licences",
      generateBundle() {
        note(this);
        const source = [
          "Backwave includes these libraries, each under its own licence.",
          ...[...new Set([...folders].map(describe))].sort(),
          `The libraries marked Apache-2.0 are under this licence.\n\n${read(APACHE_TEXT)}\n`,
        ].join(`\n\n${"=".repeat(80)}\n`);
        this.emitFile({ type: "asset", fileName: NOTICES_FILE, source });
      },
    },
  };
}
