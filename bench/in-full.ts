// The test files that usually check a sample of their cases, run on all of them.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

const samplersIn = (folder: string, ending: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name}`)
    .filter((path) => path.endsWith(ending) && readFileSync(path, "utf8").includes("fixtures/sample.ts"));

export function inFull(): Promise<void> {
  const env = { ...process.env, TESTS_IN_FULL: "1" };
  for (const command of [
    ["vitest", "run", ...samplersIn("src", ".test.ts")],
    ["playwright", "test", ...samplersIn("e2e", ".spec.ts")],
  ])
    if (spawnSync("npx", command, { env, stdio: "inherit" }).status !== 0) process.exitCode = 1;
  return Promise.resolve();
}
