// Each version's fixtures were recorded from its release, and never change. If one fails, change the code or add a version.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import * as library from "../index.ts";
import { command, sampled, shapeOf } from "./fixtures/recording.ts";

/** Rounding in single precision, and in double. */
const ROUNDING = { wasm: 2e-5, cpu: 1e-9 };
/** The releases solved again on a finer grid, where the exact fit now carries its wave over. */
const REGRIDDING = 1e-6;

function gap(found, expected) {
  expect(found).toHaveLength(expected.length);
  return Math.hypot(...found.map((value, n) => value - expected[n])) / (Math.hypot(...expected) || 1);
}

describe.each([1, 2, 3])("version %i", (version) => {
  const fixture = (name) =>
    JSON.parse(readFileSync(`src/experiment/fixtures/v${version}/${name}.json`, "utf8"));
  const calls = fixture("calls");

  test.each(fixture("numbers"))("seeded run %# keeps its numbers: $given", async (recorded) => {
    const results = await library.solve(recorded.given);
    expect(results.experiment).toEqual(recorded.experiment);
    expect([results.version, results.backend, results.reference]).toEqual([
      version,
      recorded.backend,
      recorded.reference,
    ]);
    expect(results.verdict.level).toBe(recorded.level);
    const found = results.slices.flatMap(({ re, im }) => [re, im].flatMap(sampled));
    const expected = recorded.slices.flatMap(({ re, im }) => [...re, ...im]);
    const allowed = recorded.experiment.method === "least-squares" ? REGRIDDING : ROUNDING[recorded.backend];
    expect(gap([...found, ...results.origin.estimate], [...expected, ...recorded.origin])).toBeLessThan(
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
    const { status: exited, printed } = command(args, input);
    expect(exited).toBe(status);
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
});
