import fc from "fast-check";
import katex from "katex";
import { describe, expect, test } from "vitest";
import { bind } from "../algebra/bind.ts";
import { FormulaError } from "../error.ts";
import { field } from "../emit/field.ts";
import { DIMENSION, formulas } from "../fixtures/arbitrary.ts";
import typed from "../fixtures/typed.json";
import { parse } from "./parse.ts";
import { print } from "../emit/print.ts";
import { toTex } from "../emit/tex.ts";

const read = (text, dimension = 1) => parse(text, { dimension, allowsU: true });

function values(text, dimension = 1) {
  const x = Float64Array.from({ length: 3 * dimension }, (_, n) => [0.3, -0.8, 1.7][n % 3] + 0.01 * n);
  const u = { re: Float64Array.of(0.4, -1.1, 0.2), im: Float64Array.of(0.9, 0.3, -0.6) };
  const { re, im } = field(bind(read(text, dimension), { dimension, nu: 0.7, T: 0.9 }))(
    { dimension, x },
    0.2,
    u,
  );
  return [...re, ...im];
}

function expectSame(text, means, dimension = 1) {
  expect(values(text, dimension)).toEqual(values(means, dimension).map((value) => expect.closeTo(value, 10)));
}

function refusal(text, scope = { dimension: 1, allowsU: true }) {
  try {
    parse(text, scope);
  } catch (error) {
    expect(error).toBeInstanceOf(FormulaError);
    return {
      message: error.message,
      marked: text.slice(error.span.start, error.span.end),
      offers: error.offers,
    };
  }
  throw new Error(`${text} was accepted`);
}

describe("formulas as people write them", () => {
  test.each(typed.filter(({ means }) => means && !means.includes("where")))("$typed", ({ typed, means }) =>
    expectSame(typed, means),
  );

  test("a comparison is 1 where it holds and 0 elsewhere", () => {
    expect(values("exp(-x^2)*(abs(x)<1)").slice(0, 3)).toEqual(
      [Math.exp(-0.09), Math.exp(-(0.79 ** 2)), 0].map((v) => expect.closeTo(v, 12)),
    );
  });

  test.each([
    ["3xt", "3*x*t"],
    ["2 sin x cos x", "2*sin(x)*cos(x)"],
    ["sin 2x", "sin(2*x)"],
    ["sinx", "sin(x)"],
    ["isin(x)", "i*sin(x)"],
    ["sech x e^{ix}", "sech(x)*exp(i*x)"],
    ["e^x sin(x)", "exp(x)*sin(x)"],
    ["cos²x + tanh^{3}(x)", "cos(x)^2+tanh(x)^3"],
    ["x⁻² − ½x", "1/x^2-x/2"],
    ["||x|-1||u|", "abs(abs(x)-1)*abs(u)"],
    ["2|x|u", "2*abs(x)*u"],
    ["u^* u^2 + \\bar{u}", "conj(u)*u^2+conj(u)"],
    ["numpy.abs(u)**2 * u.conj()", "abs(u)^2*conj(u)"],
    ["lambda x: np.where(np.abs(x) < 1, 2.5j, np.pi)", "(abs(x)<1)*2.5*i+(abs(x)>=1)*pi"],
    ["np.power(x,2) + np.maximum(0,x)", "x^2+(x+abs(x))/2"],
    ["@(x) 1./cosh(x).^2;", "sech(x)^2"],
    ["2.*x + 3.", "2*x+3"],
    ["f[x_] := E^(I Pi x) Conjugate[u] Sqrt[2]", "exp(i*pi*x)*conj(u)*sqrt(2)"],
    ["1.5*^-2 x", "0.015*x"],
    ["\\(\\operatorname{sech}(x)\\,\\mathrm{e}^{\\mathrm{i} x}\\)", "sech(x)*exp(i*x)"],
    ["\\frac12 x \\cdot \\left|\\psi\\right|^2 \\sqrt[3]{8}", "x*abs(u)^2"],
    ["\\psi_0(x) = \\dfrac{x}{2}", "x/2"],
    ["-1 < x ≤ 1", "(x>-1)*(x<=1)"],
    ["1,000,000x + 0,125 + 2,25", "1000000*x+2.375"],
    ["2e^x + 2e-1", "2*exp(x)+0.2"],
    ["T - t + NU", "0.7+0.7"],
    ["np.where((x>-1)&(x<1), 2.**x, 0)", "(abs(x)<1)*2^x"],
    ["x > 0 && x < 1", "(0<x<1)"],
    ["np.heaviside(x-1,1) + np.heaviside(0,0.5)", "(x>1)+0.5"],
    ["np.exp(-x**2)  # a packet (width 1)", "exp(-x^2)"],
    ["exp(-x.^2); % a packet", "exp(-x^2)"],
    ["Sech[x] (* a soliton *) Exp[I x]", "sech(x)*exp(i*x)"],
    ["2*np.ones_like(x) + np.zeros_like(x)", "2"],
    ["np.where(x>9, 1/(x-x), 1)", "1"],
  ])("%s", (text, means) => expectSame(text, means));

  test.each([
    ["x_1 x_{2} + x₃", "x1*x2+x3"],
    ["e^{\\sqrt{\\frac{2}{d}}i\\sum_{j=1}^d x_j}", "exp(i*sqrt(2/3)*(x1+x2+x3))"],
    ["np.mean(x**2)", "(x1^2+x2^2+x3^2)/3"],
    ["np.sum(x**2, axis=-1)", "x1^2+x2^2+x3^2"],
    ["sum(x*sum(x))", "(x1+x2+x3)^2"],
    ["\\sum_{j=1}^{3} (x_j-1)^2 + 1", "sum((x-1)^2)+1"],
    ["Σ_j x_j \\sin(x_j)", "sum(x*sin(x))"],
  ])("%s in three dimensions", (text, means) => expectSame(text, means, 3));
});

describe("refusals", () => {
  const CAUSES = {
    "1/2x": [/ambiguous/, "1/2x", ["x/2", "1/(2x)"]],
    "e^ix": [/ambiguous/, "e^ix", ["e^(ix)", "(e^i)x"]],
    "1,000*x": [/ambiguous/, "1,000", ["1*x", "1000*x"]],
    "sin^-1(x)": [/ambiguous/, "sin^-1(x)", ["asin(x)", "(1/sin(x))"]],
    "1.2.3": [/not a number/, "1.2.3", []],
    "sech(x": [/not closed/, "(", []],
    "seck(x)": [/unknown function.*sech/, "seck", ["sech(x)"]],
    "k*x": [/k has no value/, "k", []],
    constructor: [/unknown name/, "constructor", []],
    "x +": [/missing after \+/, "+", []],
    "": [/empty/, "", []],
  };
  test.each(typed.filter(({ refused }) => refused))("“$typed”", ({ typed }) => {
    const [cause, marked, offers] = CAUSES[typed];
    expect(refusal(typed)).toEqual({ message: expect.stringMatching(cause), marked, offers });
  });

  test.each(["3+x/2pi", "1/2 x", "x/2(1+x)", "e^2x", "2^3x", "e^-ix+1", "sin x/2", "cosh⁻¹ x", "12,500"])(
    "%s offers two readings that differ",
    (text) => {
      const [first, second] = refusal(text).offers.map((offer) => values(offer));
      expect(first).not.toEqual(second);
    },
  );

  test.each([
    ["sine(x)", /unknown function/],
    ["2 3", /no operator/],
    ["x)", /never opened/],
    ["|x", /not closed/],
    ["x[0]", /x1/],
    ["x(1)^2", /x1/],
    ["x % sqrt(2)", /“%” has no meaning/],
    ["2 # Sech[#] &", /“#” has no meaning/],
    ["Log[2,8]", /not expected/],
    ["eⁱˣ", /\^\(ix\)/],
    ["exp(j*x)", /imaginary unit/],
    ["\\sum_{j=1}^{48} x_j", /all d = 1/],
    ["<img src=x>", /unknown name|missing/],
    ["__proto__", /no meaning/],
    ["1e999", /not a number/],
    ["x+".repeat(1000) + "x", /2,000/],
    ["(".repeat(65) + "x" + ")".repeat(65), /64/],
    ["-".repeat(500) + "x", /64/],
    ["x^".repeat(500) + "x", /64/],
  ])("case %#", (text, cause) => expect(refusal(text).message).toMatch(cause));

  test("input at the limits is read", () => {
    expectSame("sin(-".repeat(64) + "x" + ")".repeat(64), "sin(".repeat(64) + "x" + ")".repeat(64));
    expectSame("x+".repeat(999) + "x", "1000*x");
  });

  test("names are held to their scope", () => {
    expect(refusal("2*u", { dimension: 1, allowsU: false })).toMatchObject({ marked: "u" });
    expect(refusal("sum(x)+x", { dimension: 4, allowsU: true }).message).toMatch(/bare x.*d = 4/);
    expect(refusal("x3", { dimension: 2, allowsU: true }).message).toMatch(/no x3/);
  });
});

describe("properties", () => {
  test("printing and parsing round-trip", () => {
    fc.assert(
      fc.property(
        formulas(4, false),
        (formula) => void expect(read(print(formula), DIMENSION)).toEqual(formula),
      ),
      { seed: 1, numRuns: 1000 },
    );
  });

  test("every formula typesets", () => {
    fc.assert(
      fc.property(formulas(4, false), (formula) => katex.renderToString(toTex(formula)).includes("katex")),
      { seed: 2, numRuns: 300 },
    );
  });

  test("random text is read or refused, and never crashes the parser", () => {
    const pieces = fc.constantFrom(
      ..."x u i e 2 . , ( ) [ ] { } | ^ ² * / + - < = _ √ $ sin sum pow \\frac \\sqrt \\left np. x1 \\".split(
        " ",
      ),
      " ",
    );
    const texts = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.array(pieces, { maxLength: 14 }).map((parts) => parts.join("")),
    );
    const isHandled = (text) => {
      try {
        return values(text).length === 6;
      } catch (error) {
        return (
          error instanceof FormulaError && error.span.start <= error.span.end && error.span.end <= text.length
        );
      }
    };
    fc.assert(fc.property(texts, isHandled), { seed: 3, numRuns: 20_000 });
  });
});
