import fc from "fast-check";
import { expect, test } from "vitest";
import { bind } from "../algebra/bind.ts";
import { differentiate } from "../algebra/differentiate.ts";
import { PARAMETERS, stableValue, textbookFormulas, valueOf } from "../fixtures/arbitrary.ts";
import { parse } from "../read/parse.ts";
import { distance } from "../wave.ts";
import { compile } from "./compile.ts";
import { print } from "./print.ts";
import { toTex } from "./tex.ts";

const SCOPE = { dimension: 3, allowsU: true, version3: true };
const bound = (text) => bind(parse(text, SCOPE), PARAMETERS);
const value = (text) => valueOf(bound(text));

/** z, Ai z and Ai′ z, from SciPy. They lie on each side of every border between two series. */
const AIRY = [
  [0, 0, 0.3550280539, 0, -0.2588194038, 0],
  [1, 0, 0.1352924163, 0, -0.1591474413, 0],
  [-1, 0, 0.5355608833, 0, -0.01016056712, 0],
  [2.5, 0, 0.01572592338, 0, -0.02625088104, 0],
  [-4.9, 0, 0.3745363547, 0, 0.1469574273, 0],
  [4.99, 0, 0.0001108458422, 0, -0.0002528879192, 0],
  [5.01, 0, 0.0001058971881, 0, -0.0002420527384, 0],
  [-5.01, 0, 0.3474016087, 0, 0.3446650388, 0],
  [-12.3, 0, -0.2874720803, 0, 0.3100787881, 0],
  [9, 0, 2.471168431e-9, 0, -7.48064139e-9, 0],
  [-80, 0, 0.05412589847, 0, -1.616210103, 0],
  [30, 0, 3.208217592e-49, 0, -1.759876581e-48, 0],
  [1, 2, -0.219386255, -0.1753859114, 0.1704449782, 0.3876224394],
  [-3, 3, -2.77187779, 43.17807176, 82.36514419, -26.87166489],
  [-2.7, 4.5, 537.7039284, -181.6941229, -947.2277674, -848.2932621],
  [-2.5, 4.6, 373.1136526, -404.2837816, -1204.452509, -254.081249],
  [0, 5.1, 38.43717368, 19.43572881, -31.41802193, -90.50594857],
  [-9, -0.6, -0.08314227711, 0.9553794893, -3.021558975, -0.305336029],
  [7, -2, 6.667687458e-7, -8.513506151e-7, -1.492028745e-6, 2.545974644e-6],
];

test.each(AIRY)("Ai and Ai′ at %f + %f i", (re, im, ...parts) => {
  ["airy", "airyprime"].forEach((name, n) => {
    const expected = parts.slice(2 * n, 2 * n + 2);
    // As a constant, and as something that varies.
    for (const z of [`${re}+${im}*i`, `x1-0.31+${re}+${im}*i`]) {
      expect(distance(value(`${name}(${z})`), expected)).toBeLessThan(5e-7 * Math.hypot(...expected));
    }
  });
});

test("Ai of a real number is real by its form, and stays finite far out", () => {
  const { instructions, outputs } = compile([bound("airy(x1)")]);
  expect(instructions[outputs[1]]).toEqual({ op: "constant", value: 0 });
  expect(value("airy(1e4+x1)*exp(1e4+x1)")).toEqual([0, 0]);
  expect(Math.abs(value("airy(x1-1e8)")[0])).toBeLessThan(0.01);
});

test.each([
  ["hermite(0, x1)", 1],
  ["hermite(3, 2)", 8 * 8 - 12 * 2],
  ["hermite(2+2, x1)", 16 * 0.31 ** 4 - 48 * 0.31 ** 2 + 12],
  ["hermite(2, i)", -6],
  ["hermite(20, 0)/factorial(20)*factorial(10)", 1],
  ["factorial(0)+factorial(d)", 7],
  ["2^3!", 64],
  ["-3!^2", -36],
  ["floor(x2)+floor(2)", 1],
  ["mod(x2, 0.5)", 0.17],
  ["mod(7, -3)", -2],
  ["1+2*7%4", 3],
  ["-1%3", 2],
])("%s is %f", (text, expected) => {
  expect(distance(value(text), [expected, 0])).toBeLessThan(1e-12);
});

test("they are typeset as books have them", () => {
  const tex = (text) => toTex(parse(text, { ...SCOPE, dimension: 1 }));
  expect(tex("hermite(2,x)/(d+1)!")).toBe("\\frac{H_{2}(x)}{(d + 1)!}");
  expect(tex("airy(x)+mod(t,1)")).toBe("\\operatorname{Ai}(x) + \\operatorname{mod}(t, 1)");
  expect(tex("floor(x)^2")).toBe("{\\left\\lfloor x\\right\\rfloor }^{2}");
});

test("printing and reading give the same tree", () => {
  const roundTrip = (formula) => void expect(parse(print(formula), SCOPE)).toEqual(formula);
  fc.assert(fc.property(textbookFormulas(3), roundTrip), { seed: 26, numRuns: 200 });
});

test("derivatives agree with finite differences, before and after binding", () => {
  const h = 1e-6;
  const agrees = (written, variable) => {
    const formula = bind(written, PARAMETERS);
    const here = stableValue(formula);
    const [before, after] = [-h, h].map((by) => valueOf(formula, variable, by));
    fc.pre(here !== undefined && distance(before, after) < 1e3 * h);
    const slope = [0, 1].map((part) => (after[part] - before[part]) / (2 * h));
    for (const derived of [differentiate(formula, variable), differentiate(written, variable)]) {
      expect(distance(valueOf(bind(derived, PARAMETERS)), slope)).toBeLessThan(
        1e-5 * (1 + Math.hypot(...slope)),
      );
    }
  };
  fc.assert(fc.property(textbookFormulas(2), fc.constantFrom(0, 1, "t", "re u", "im u"), agrees), {
    seed: 26,
    numRuns: 120,
  });
});
