import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formulas } from "../formula/fixtures/arbitrary.ts";
import { print } from "../formula/emit/print.ts";
import { EXAMPLE_IDS } from "../problem/examples/examples.ts";
import { InputError } from "../problem/problem.ts";
import { solve } from "../run/solve.ts";
import { curvesCsv, toCsv } from "./files/csv.ts";
import { DAMAGE } from "./fixtures/damage.ts";
import { readJsonFile } from "./files/json-file.ts";
import { readLink, writeLink } from "./links/link.ts";
import { minimal } from "./minimal.ts";
import { BOUNDARY, LAMBDA } from "./problems/read-problem.ts";
import { readExperiment, strictly } from "./read.ts";
import { resolveExperiment } from "./resolve.ts";
import { readResultsFile, toResultsFile } from "./files/results-file.ts";
import { PROBLEM_NUMBERS, SETTINGS } from "./settings.ts";
import { beyondVersion, LATEST_VERSION } from "./versions/versions.ts";

const bytes = (text) => new TextEncoder().encode(text);
const readFile = (content) => strictly(readExperiment(readJsonFile(content)));

function values(field) {
  if (field.kind === "choice") return fc.constantFrom(...Object.keys(field.options));
  const { min, max, above } = field;
  return field.whole
    ? fc.integer({ min, max })
    : fc.double({ min, max, minExcluded: above, noNaN: true }).filter((value) => value !== 0);
}
const all = (fields) =>
  Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, values(field)]));
const text = fc.oneof(
  formulas(4, false).map(print),
  fc.string({ unit: "grapheme" }).filter((text) => !text.includes("%")),
  fc.constant("x + 1, ".repeat(280)),
);
const problems = fc.record(
  {
    ...all(PROBLEM_NUMBERS),
    equation: fc.oneof(fc.constantFrom("heat", "schrodinger", 0, 1, "1 - a", "(a + b)/2"), values(LAMBDA)),
    terminal: text,
    driver: text,
    exact: text,
    potential: text,
    boundary: values(BOUNDARY),
    slices: fc.shuffledSubarray(["axis", "diagonal"], { minLength: 1 }),
  },
  { requiredKeys: ["terminal"] },
);
const experiments = fc
  .record(
    {
      version: fc.constantFrom(1, 2, 3),
      ...all(SETTINGS),
      example: fc.constantFrom(...EXAMPLE_IDS),
      problem: problems,
    },
    { requiredKeys: ["version"] },
  )
  .filter(({ example, problem }) => example || problem)
  .map((experiment) => ({ ...experiment, version: beyondVersion(experiment)?.needs ?? experiment.version }));

test("any experiment round-trips through a link and through a file", () => {
  fc.assert(
    fc.property(experiments, (experiment) => {
      const link = writeLink({ experiment, view: {} });
      expect(link).toMatch(/^[\w%&=.,:~$-]+v=[123]$/);
      expect(readLink(new URL(`https://example.org/app/#${link}`).href)).toEqual({
        value: { experiment, view: {} },
        faults: [],
        warnings: [],
      });
      expect(readFile(bytes(JSON.stringify(experiment)))).toEqual(experiment);
    }),
    { seed: 7, numRuns: 1000 },
  );
});

test("random links and files are read or refused, and never crash", () => {
  const pieces = fc.constantFrom(
    ...'# ? & = % %2 %23 amp; packed steps terminal v 1 x ) . __proto__ { } [ ] " : ,'.split(" "),
  );
  fc.assert(
    fc.property(
      fc.array(pieces).map((parts) => parts.join("")),
      (text) => {
        expect(readLink(text).value.experiment).toBeDefined();
        try {
          readFile(bytes(text));
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      },
    ),
    { seed: 8, numRuns: 3000 },
  );
});

describe("links", () => {
  const link = {
    experiment: { version: 1, problem: { terminal: "(1+x) e^(-x^2) + 0.1", T: 0.25 }, steps: 12, seed: 7 },
    view: { map: "error" },
  };

  test.each(Object.entries(DAMAGE))("a link survives %s", (_, damage) => {
    const { value, faults } = readLink(damage(`https://example.org/app/#${writeLink(link)}`));
    expect({ value, faults }).toEqual({ value: link, faults: [] });
  });

  test.each([
    ["#terminal=sech(x)+1)", "sech(x)+1"],
    ["#terminal=sech(x).", "sech(x)"],
    ["#terminal=Sech[x]].", "Sech[x]"],
    ["?t=1699999&v=3#terminal=Sech[x]%20Exp[I%20x]&v=1", "Sech[x] Exp[I x]"],
    ["#terminal=2*sech(x)%201", "2*sech(x)+1"],
    ["#terminal=2%20pi%20x", "2 pi x"],
    ["#terminal=x%20%2B%20sin%20x", "x + sin x"],
  ])("the hand-written %s", (address, terminal) =>
    expect(readLink(address).value.experiment.problem).toEqual({ terminal }),
  );

  test("a link is short and readable, and a long formula is packed to stay under 2,000 characters", () => {
    expect(writeLink({ experiment: { example: "soliton", steps: 32 }, view: { autorun: 1 } })).toBe(
      "example=soliton&steps=32&autorun=1&v=1",
    );
    expect(
      writeLink({ experiment: { problem: { terminal: "sin(2*x)*cos(x)+".repeat(120) + "1" } }, view: {} })
        .length,
    ).toBeLessThan(1900);
  });

  test("a link whose spaces may have been plus signs says how it was read, and does not start", () => {
    const { value, warnings } = readLink("#terminal=1%20x^2&autorun=1");
    expect([value.view, warnings]).toEqual([{}, [expect.stringMatching(/plus sign.*“1 x\^2”/)]]);
  });

  test("a newer or cut link opens with what can be read, and says what could not", () => {
    const { value, faults, warnings } = readLink(
      "?utm_source=mail#example=soliton&steps=8&colour=red&batch=&v=99",
    );
    expect(value.experiment).toEqual({ version: LATEST_VERSION, example: "soliton", steps: 8 });
    expect([...faults, ...warnings]).toEqual(
      [/batch/, /newer/, /colour/].map((text) => expect.stringMatching(text)),
    );
  });
});

describe("files as people save them", () => {
  const clean =
    '{\n  "example": "plane-wave",\n  "learningRate": 0.002,\n  "problem": { "T": 2, "driver": "|u|²u" }\n}\n';
  test.each([
    ["a byte-order mark", bytes(`\ufeff${clean}`)],
    ["UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["big-endian UTF-16 with no mark", Buffer.from(clean, "utf16le").swap16()],
    ["Windows line ends", bytes(clean.replaceAll("\n", "\r\n"))],
    [
      "other letter cases",
      bytes(
        clean
          .replace("example", "EXAMPLE")
          .replace("plane-wave", "Plane Wave")
          .replace("learningRate", "learning_rate")
          .replace('"T"', '"t"'),
      ),
    ],
    ["numbers in quotes", bytes(clean.replace("0.002", '"0,002"').replace(": 2", ': " 2 "'))],
    ["comments and trailing commas", bytes(`// mine\n${clean.replace(" }", ", /* f */ },")}`)],
  ])("%s", (_, content) => expect(readFile(content)).toEqual(JSON.parse(clean)));

  test.each([
    ['{"example": "soliton"\n "steps": 3}', /line 2, column 2: comma expected/],
    ["{“example”: “soliton”}", /line 1, column 2: .*straight double quotes/],
    ['{"steps": 3, "steps": 4}', /“steps” is given twice/],
    ['{"example": "kink", "steps": 3, "STEPS": 4}', /steps is given twice/],
    ["[".repeat(100_000), /nested too deep/],
    ["  ", /empty/],
  ])("case %# names its cause and place", (content, cause) =>
    expect(() => readFile(bytes(content))).toThrow(cause),
  );

  test("a legacy code page is refused in a value, and not in a comment", () => {
    expect(() => readFile(Buffer.from(clean, "latin1"))).toThrow(/line 4.*not UTF-8/);
    expect(readFile(Buffer.from('// für mich\n{ "example": "kink" }', "latin1"))).toEqual({
      example: "kink",
    });
  });

  test("a file past the limit is refused unread", () =>
    expect(() => readJsonFile(new Uint8Array(50 * 2 ** 20 + 1))).toThrow(/50 MB/));
});

describe("results", async () => {
  const frames = [];
  const results = await solve(
    { example: "packet-2d", steps: 3 },
    { onEvent: (event) => event.kind === "frame" && frames.push(event.frame) },
  );
  const file = JSON.parse(JSON.stringify(toResultsFile({ results, frames })));

  test("a file holds every step, and reads back", () => {
    const { value } = readResultsFile(file);
    expect(value.results).toEqual(results);
    expect(value.frames.map(({ j, estimate }) => [j, estimate.plane.im[1300]])).toEqual(
      frames.map(({ j, estimate }) => [j, expect.closeTo(estimate.plane.im[1300], 6)]),
    );
  });

  test("keys in upper case and numbers in quotes read the same", () => {
    const shouted = JSON.stringify(file, (_, value) =>
      typeof value === "number" ? String(value) : value,
    ).replace(/"\w+":/g, (key) => key.toUpperCase());
    expect(readResultsFile(JSON.parse(shouted))).toEqual(readResultsFile(file));
  });

  test("the core format alone is enough", () => {
    const { version, experiment, backend, seconds, origin, slices } = file;
    expect(
      readResultsFile({ version, experiment, backend, seconds, origin, slices }).value.frames.map(
        ({ j }) => j,
      ),
    ).toEqual([0]);
  });

  test("a broken file names the place", () => {
    const broken = structuredClone(file);
    broken.frames[2].slices[0].im[17] = "oops";
    expect(() => readResultsFile(broken)).toThrow("frames[2].slices[0].im[17] must be a number, not “oops”.");
    expect(() => readResultsFile({ ...file, frames: file.frames.toReversed() })).toThrow(/frames\[0\].j/);
  });

  test("the CSV has a row for each point, and text cannot become a formula", () => {
    const rows = curvesCsv(results.experiment, frames).trim().split("\r\n");
    expect(rows).toHaveLength(1 + 4 * 201);
    expect(rows.at(-101).split(",").slice(0, 5)).toEqual([
      "0",
      "0",
      "axis",
      "0",
      String(results.origin.estimate[0]),
    ]);
    expect(toCsv(["a", "b", "c"], [["=1+1", "-x\n", -2]])).toBe(`a,b,c\r\n"'=1+1","'-x\n",-2\r\n`);
  });
});

test.each([
  { example: "soliton", scheme: "symmetric", seed: 4 },
  { example: "kink", problem: { T: 1 } },
  { example: "soliton", problem: { exact: "" } },
])("the shortest form of a full experiment is what was set: %j", (given) =>
  expect(minimal(resolveExperiment(given).experiment)).toEqual({ version: 1, ...given }),
);
