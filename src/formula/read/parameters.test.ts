import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
import { bind } from "../algebra/bind.ts";
import { differentiate } from "../algebra/differentiate.ts";
import { DIMENSION, formulas, PARAMETERS, valueOf } from "../fixtures/arbitrary.ts";
import { faultOfName } from "./parameter-names.ts";
import { parse } from "./parse.ts";
import { print } from "../emit/print.ts";
import { binary, CORE_FUNCTIONS, DEFINED_FUNCTIONS, isName, number, parameter } from "../syntax.ts";
import { parameterTex, toTex } from "../emit/tex.ts";
import { substitute } from "../tree.ts";

const read = (text, parameters, dimension = 1) => parse(text, { dimension, allowsU: true, parameters });

function refusal(text, parameters = []) {
  try {
    parse(text, { dimension: 1, allowsU: true, parameters, strict: true });
  } catch (error) {
    return error;
  }
  throw new Error(`${text} was accepted`);
}

const AWKWARD = "E0 eV x0 k_0 lambda σ e E I L gamma y z j e5 Re Pi X1 np constructor toString ω₀ ж".split(
  " ",
);
const names = fc
  .oneof(fc.constantFrom(...AWKWARD), fc.stringMatching(/^[aeinpstxELT][aeinpstx012_]{0,3}$/))
  .filter((name) => !faultOfName(name));

test("a declared name wins, alone and after a number", () => {
  expect(AWKWARD.filter(faultOfName)).toEqual([]);
  fc.assert(
    fc.property(fc.uniqueArray(names, { minLength: 1, maxLength: 6 }), (declared) => {
      for (const name of declared) {
        expect(read(name, declared, 3)).toEqual(parameter(name));
        expect(read(`2${name}`, declared, 3)).toEqual(binary("*", number(2), parameter(name)));
      }
    }),
    { seed: 11, numRuns: 500 },
  );
});

test("formulas with parameters print and parse back", () => {
  fc.assert(
    fc.property(formulas(3, false), names, names, (plain, first, second) => {
      const formula = substitute(plain, (node) =>
        isName(node, "e") ? parameter(first) : isName(node, "u") ? parameter(second) : undefined,
      );
      expect(read(print(formula), [first, second], DIMENSION)).toEqual(formula);
    }),
    { seed: 12, numRuns: 1000 },
  );
});

test.each([
  ["2k0 x + ik0x", "k k0", "2*k0*x+i*k0*x"],
  ["\\sigma k_{0} V_0 ħ \\hbar σ V₀", "sigma k0 V0 hbar", "sigma*k0*V0*hbar*hbar*sigma*V0"],
  ["e exp(x) 1.6e-19 + E^x", "e", "e*exp(x)*1.6e-19+exp(1)^x"],
  ["a asin(ax) + atan2(a,x)", "a", "a*asin(a*x)+arg(x+i*a)"],
  ["sin ωt", "omega", "sin(omega*t)"],
  ["k0 k_0", "k0 k_0", "k0*k_0"],
  ["lambda x: lambda*x", "lambda", "lambda*x"],
  ["k=2a; k x", "a", "2*a*x"],
])("%s", (text, declared, printed) => expect(print(read(text, declared.split(" ")))).toBe(printed));

test("a parameter is a constant, and takes its value when bound", () => {
  const values = new Map([["constructor", -3]]);
  const slope = differentiate(read("constructor*x1^2", ["constructor"]), 0);
  expect(valueOf(bind(slope, { ...PARAMETERS, values }))[0]).toBeCloseTo(-6 * 0.31, 12);
  expect(() => bind(slope, PARAMETERS)).toThrow(/constructor was given no value/);
});

test("names that clash, or are not names, are refused", () => {
  const clashes = "x t T u psi ψ d nu i pi π x1 x_2 x₃ sum prod erf ln max inf __proto__ 2a a-b".split(" ");
  const refused = [...clashes, ...CORE_FUNCTIONS, ...DEFINED_FUNCTIONS, "", "a b", "a\n", "a".repeat(25)];
  expect(refused.filter((name) => !faultOfName(name))).toEqual(["re"]);
});

test("a name is typeset as text, and never as a command", () => {
  expect(["V0", "sigma", "hbar", "eV", "ω_max"].map(parameterTex)).toEqual([
    "V_{0}",
    "\\sigma",
    "\\hbar",
    "\\mathrm{eV}",
    "\\omega_{\\mathrm{max}}",
  ]);
  const hostile = fc.constantFrom("href", "def", "__proto__", "a_b_c", "a_\\href{b}", "}\\url{", "<img>");
  fc.assert(
    fc.property(fc.oneof(names, hostile, fc.string()), (name) => {
      const tex = toTex(binary("^", parameter(name), number(2)));
      expect(tex.replace(/\\(?:mathrm|text|_|sigma|gamma|lambda|omega|Pi|pi|eta|xi)/g, "")).not.toMatch(
        /[\\<$%#&]/,
      );
      expect(katex.renderToString(tex, { strict: false })).toContain("katex");
    }),
    { seed: 13, numRuns: 300 },
  );
});

test.each([
  ["V0*x", "V0"],
  ["x/sigma", "sigma"],
  ["sigma (x+1)", "sigma"],
  ["\\sigma x", "sigma"],
  ["k_0 x", "k_0"],
  ["k_{0} x", "k_0"],
  ["2σ", "σ"],
  ["E0*x", "E0"],
  ["x/t0", "t0"],
  ["x-x0", "x0"],
  ["exp(ik0x)", "k0"],
  ["sig*x", "sig"],
])("%s asks for %s to be declared", (text, name) => {
  expect(refusal(text)).toMatchObject({ unknownName: name, offers: [] });
  expect(refusal(text).message).toMatch(new RegExp(`${name} .*declare it under parameters`));
  expect(() => read(text, [name])).not.toThrow();
});

test("a declared name does not hide a longer one that is missing", () => {
  expect(refusal("V0", ["V"]).unknownName).toBe("V0");
  expect(refusal("gamma", ["g", "a", "m"]).unknownName).toBe("gamma");
  expect(refusal("v0", ["V0"]).unknownName).toBe("v0");
});
