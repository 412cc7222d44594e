import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { builtCommand } from "./fixtures/built.ts";

const SWEEP = [builtCommand(), "sweep", "-"];
const experiment = { example: "soliton", steps: 3, iterations: 8, fitIterations: 2, batch: 8 };
const input = JSON.stringify({ experiment, vary: { learningRate: [500, 0.001] }, seeds: 2 });
const untimed = (key, value) => (/seconds$/i.test(key) ? undefined : value);

function sweep(...args) {
  const { status, stdout } = spawnSync(process.execPath, [...SWEEP, ...args], { input, encoding: "utf8" });
  const lines = stdout.split("\n").filter(Boolean);
  return { status, lines: lines.map((line) => JSON.parse(line, untimed)) };
}

test("jobs and shards change nothing but the times", () => {
  const alone = sweep("--jobs", "1");
  expect(alone.status).toBe(1);
  expect(alone.lines.map(({ fitReused }) => fitReused)).toEqual([undefined, true, undefined, true]);
  expect(sweep("--jobs", "2")).toEqual(alone);
  expect(sweep("--shard", "2/2").lines).toEqual(alone.lines.slice(2));
  expect(sweep("--shard", "9/9")).toEqual({ status: 0, lines: [] });
});

test.each([
  ["a closed pipe", (child) => child.stdout.destroy(), [0, null]],
  ["Ctrl-C", (child) => child.kill("SIGINT"), [null, "SIGINT"]],
])("%s ends a sweep whose workers are busy", async (_, interrupt, ending) => {
  const child = spawn(process.execPath, [...SWEEP, "--jobs", "2"]);
  try {
    const long = { ...experiment, steps: 100 };
    child.stdin.end(JSON.stringify({ experiment: long, vary: { iterations: [1, 100_000] } }));
    for await (const text of child.stderr.iterator({ destroyOnReturn: false }))
      if (String(text).includes("Run 1 of 2")) break;
    interrupt(child);
    expect(await once(child, "exit")).toEqual(ending);
  } finally {
    child.kill();
  }
});
