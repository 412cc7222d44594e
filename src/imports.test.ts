// The checker passes whatever it cannot parse, so show that each of its rules can fail.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const FILES = {
  "formula/a.ts": 'import type { B } from "./b.tsx"; export type A = B[];',
  "formula/b.tsx": 'import type { A } from "./a.ts"; export type B = { a: A };',
  "numerics/lazy.ts": 'export const load = () => import("../problem/reference/answer.ts");',
  "problem/reference/answer.ts": "export const answer = 1;",
  "problem/middle.ts": 'export * from "./reference/answer.ts";',
  "solver/peek.ts": 'export * from "../problem/middle.ts";',
  "run/view.ts": 'export * from "zustand";',
  "worker/lost.ts": 'export * from "./nowhere.ts";',
  "ui/backwards.ts": 'export * from "../index.ts";',
  "index.ts": "export {};",
};

test("the import rules see types, dynamic imports and chains of imports", () => {
  const root = mkdtempSync(join(tmpdir(), "backwave-imports-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  symlinkSync(resolve("node_modules"), join(root, "node_modules"));
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(root, "src", name)), { recursive: true });
    writeFileSync(join(root, "src", name), text);
  }
  const checker = resolve("node_modules/dependency-cruiser/bin/dependency-cruise.mjs");
  const args = [checker, "src", "--config", resolve(".dependency-cruiser.js"), "--output-type", "json"];
  const { stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  const found = JSON.parse(stdout).summary.violations.map(({ rule, from }) => [rule.name, from]);
  expect(Object.fromEntries(found)).toEqual({
    "no-circles": "src/formula/a.ts",
    "imports-go-one-way": "src/numerics/lazy.ts",
    "the-solver-never-sees-the-answer": "src/solver/peek.ts",
    "the-core-knows-no-ui": "src/run/view.ts",
    "every-import-is-followed": "src/worker/lost.ts",
    "only-users-import-the-package": "src/ui/backwards.ts",
  });
});
