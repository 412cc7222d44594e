// The fixtures were recorded from release 448bf2a, and never change. If one fails, change the code or add a version.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import * as library from "../index.ts";

const fixture = (name) => JSON.parse(readFileSync(`src/experiment/fixtures/v1/${name}.json`, "utf8"));
const calls = fixture("calls");

/** Rounding in single precision, and in double. */
const ROUNDING = { wasm: 2e-5, cpu: 1e-9 };

function gap(found, expected) {
  expect(found).toHaveLength(expected.length);
  return Math.hypot(...found.map((value, n) => value - expected[n])) / (Math.hypot(...expected) || 1);
}

test.each(fixture("numbers"))("seeded run %# keeps its numbers: $given", async (recorded) => {
  const results = await library.solve(recorded.given);
  expect(results.experiment).toEqual(recorded.experiment);
  expect([results.version, results.backend, results.reference]).toEqual([
    1,
    recorded.backend,
    recorded.reference,
  ]);
  expect(results.verdict.level).toBe(recorded.level);
  const sampled = results.slices.flatMap(({ re, im }) =>
    [re, im].flatMap((part) => part.filter((_, n) => n % 20 === 0)),
  );
  const expected = recorded.slices.flatMap(({ re, im }) => [...re, ...im]);
  const allowed = ROUNDING[recorded.backend];
  expect(gap([...sampled, ...results.origin.estimate], [...expected, ...recorded.origin])).toBeLessThan(
    allowed,
  );
  expect(
    gap(
      results.losses.map(({ loss }) => loss),
      recorded.losses,
    ),
  ).toBeLessThan(allowed);
});

test("every kind of default is what it was", () => {
  for (const { given, settings, refused } of fixture("defaults")) {
    if (refused) expect(() => resolveExperiment(given)).toThrow(library.InputError);
    else
      expect({ ...resolveExperiment(given).experiment, problem: undefined }, JSON.stringify(given)).toEqual(
        settings,
      );
  }
});

/** A value with each leaf replaced by the name of its type, and each list by its first entry. */
function shapeOf(value) {
  if (value === null) return null;
  if (ArrayBuffer.isView(value)) return value.constructor.name;
  if (Array.isArray(value)) return value.slice(0, 1).map(shapeOf);
  if (typeof value !== "object") return typeof value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, shapeOf(inner)]));
}

test("the library exports what it did", () =>
  expect(Object.keys(library)).toEqual(expect.arrayContaining(calls.exports)));

test.each(calls.library)(
  "the library answers $given as it did",
  async ({ given, events, results, rejects }) => {
    const seen = {};
    const solving = library.solve(given, { onEvent: (event) => (seen[event.kind] = shapeOf(event)) });
    if (rejects) return expect(solving).rejects.toThrow(library[rejects]);
    expect(shapeOf(await solving)).toMatchObject(results);
    expect(seen).toMatchObject(events);
  },
);

test.each(calls.commands)("the command line answers $args as it did", ({ args, input, status, lines }) => {
  const ran = spawnSync(process.execPath, ["--import", "tsx", "src/cli/main.ts", ...args], {
    input,
    encoding: "utf8",
  });
  expect(ran.status).toBe(status);
  const printed = ran.stdout
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line));
  expect(printed.map(shapeOf)).toMatchObject(lines.map(({ shape }) => shape));
  expect(printed.map(({ experiment }) => experiment)).toEqual(lines.map(({ experiment }) => experiment));
  const origins = printed.flatMap(({ origin }) => origin?.estimate ?? []);
  expect(
    gap(
      origins,
      lines.flatMap(({ origin }) => origin ?? []),
    ),
  ).toBeLessThan(ROUNDING.wasm);
});
