import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FormulaError } from "../error.ts";
import { print } from "../emit/print.ts";
import { toTex } from "../emit/tex.ts";
import { DIMENSION, heatFormulas } from "../fixtures/arbitrary.ts";
import { version3Spelling } from "./later-spellings.ts";
import { misreadings } from "./misreadings.ts";
import { parse } from "./parse.ts";

const HEAT = { dimension: 1, allowsU: true, allowsZ: true, strict: true, version3: true };
const WAVE = { allowsZ: false };
const VERSION_2 = { allowsZ: false, version3: false };
const read = (text, scope = {}) => print(parse(text, { ...HEAT, ...scope }));
const doubts = (text, scope = {}) => misreadings(text, { ...HEAT, ...scope });
const list = (text) => text.trim().split(/\s{2,}|\n/);

function refusal(text, scope = {}) {
  try {
    return { message: `read as ${read(text, scope)}` };
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
}

describe("a heat problem's driver", () => {
  test.each(
    list(String.raw`
Z  Z_t  u_x  u_{x}  uₓ  Y_x  \psi_x  u'  du/dx  d u / d x  dY/dx  d(u)/dx  (du)/(dx)  ∂u/∂x  \frac{du}{dx}  \frac{\partial u}{\partial x}
Dx(u)  dx(u)  D_x u  \partial_x u  \partial_{x}u  ∂ₓu  d/dx(u)  \frac{d}{dx}u  D[u, x]  ∇u  \nabla u`),
  )("%s is Z, whatever surrounds it", (slope) => {
    const scope = { parameters: ["r"] };
    for (const [text, meaning] of [
      ["#", "Z"],
      ["1 - u*#/2", "1-u*Z/2"],
      ["r# + x", "r*Z+x"],
      ["-x#", "-x*Z"],
      ["(#)^2", "Z^2"],
      ["a = #; 2a", "2*Z"],
    ]) {
      expect(read(text.replace("#", slope), scope)).toBe(meaning);
      expect(doubts(text.replace("#", slope), scope)).toEqual([]);
    }
  });

  test.each([
    ["-uZ - uu_x - u_xu", 1, "-u*Z-u*Z-Z*u"],
    ["u_x^2 + Y_t # not uxx", 1, "Z^2+u"],
    ["diff(u, x) + grad(u)", 1, "Z+Z"],
    ["Y*y + Z3*z", 3, "u*x2+Z3*x3"],
    ["u_x + u_y + du/dz + |u_x|", 3, "Z1+Z2+Z3+abs(Z1)"],
    ["Z_2 + Z₃ + u_x4 + u_{x_5} + Dx1(u) + \\partial_{x_2} u", 5, "Z2+Z3+Z4+Z5+Z1+Z2"],
    ["\\sum_k x_k Z_k + sum(u_x^2)", 5, "sum(x*Z)+sum(Z^2)"],
    ["|Z|^2 + |∇u|² + ||Z||^2 + np.linalg.norm(Z)**2", 5, "sum(Z^2)+sum(Z^2)+sum(Z^2)+sum(Z^2)"],
    ["|Z| + sum(|Z|)", 2, "sqrt(sum(Z^2))+sum(abs(Z))"],
    ["max(sum(Z)-u, 0)", 5, "(sum(Z)-u>0)*(sum(Z)-u)+(1-(sum(Z)-u>0))*0"],
  ])("%s with d = %i", (text, dimension, meaning) => {
    expect(read(text, { dimension })).toBe(meaning);
    expect(doubts(text, { dimension })).toEqual([]);
  });

  test.each(
    list(String.raw`
u_xx  uxx  u''  u_t  ut  du/dt  d^2u/dx^2  du/dx^2  Dx(Dx(u))  Dx(u_x)  Dx(u^2)  \partial_x u^2  \partial_x u_x
Z_x  dZ/dx  Dx(Z)  Δu  \nabla^2 u  dudx  u_x'`),
  )("%s is refused as a derivative", (text) =>
    expect(refusal(text).message).toContain("cannot hold a derivative other than the first"),
  );

  test.each([
    ["Z", 2, "A bare Z has no meaning when d = 2"],
    ["u_x", 5, "A bare u_x has no meaning when d = 5"],
    ["Z3", 2, "There is no Z3"],
    ["Z0", 2, "There is no Z0"],
    ["u_y", 1, "There is no u_y"],
  ])("%s is refused with d = %i", (text, dimension, cause) =>
    expect(refusal(text, { dimension }).message).toContain(cause),
  );

  test("ux is refused with both readings", () =>
    expect(refusal("1-2ux").offers).toEqual(["1-2u_x", "1-2u*x"]));

  test.each(["Z", "Y", "Z1", "u_x", "ux", "normcdf", "norm", "Phi", "Dx"])(
    "a parameter named %s wins",
    (name) =>
      expect(parse(`${name}(u)`, { ...HEAT, parameters: [name] }).left).toEqual({ kind: "parameter", name }),
  );

  test("what is printed reads back as the same tree, and has TeX", () =>
    fc.assert(
      fc.property(heatFormulas(3), (formula) => {
        expect(parse(print(formula), { ...HEAT, dimension: DIMENSION + 1 })).toEqual(formula);
        expect(toTex(formula)).not.toContain("undefined");
      }),
      { seed: 7, numRuns: 300 },
    ));
});

describe("elsewhere", () => {
  test.each(["u_x", "du/dx", "Dx(u)", "ux"])("%s in a wave's driver points to heat", (text) =>
    expect(refusal(text, WAVE).message).toContain("if the equation is heat"),
  );

  test.each(["uxx", "ut", "dudx", "\\frac{du}{dx}", "Dx(u)", "ux"])(
    "%s is a product only before version 3",
    (text) => {
      expect(refusal(text, WAVE).message).toContain("looks like a derivative");
      expect(refusal(text, VERSION_2).message).toMatch(/^read as/);
    },
  );

  test("Z is a coordinate or has no value", () => {
    expect(refusal("Z", WAVE).message).toContain("only in the driver of a heat problem");
    expect(read("Y*Z", { ...WAVE, dimension: 3 })).toBe("x2*x3");
    expect(doubts("Z*u", { ...WAVE, dimension: 3 })).toHaveLength(1);
    expect(doubts("Z*u", { ...VERSION_2, dimension: 3 })).toEqual([]);
  });
});

describe("the functions of version 3", () => {
  test.each([
    ["min(x)", "min(x)"],
    ["np.max(np.abs(x), axis=-1)", "max(abs(x))"],
    ["Max[x^2]", "max(x^2)"],
    ["\\min_k x_k", "min(x)"],
    ["k*maximum(x)", "k*max(x)"],
    ["norm(x)", "sqrt(sum(x^2))"],
    ["k normcdf(x1)", "k*normcdf(x1)"],
    ["normcdf(x1, 1, 2)", "normcdf((x1-1)/2)"],
    ["scipy.stats.norm.cdf(x1)", "normcdf(x1)"],
    ["scipy.special.ndtr(x1)", "normcdf(x1)"],
    ["\\Phi(x1)", "normcdf(x1)"],
    ["CDF[NormalDistribution[], x1]", "normcdf(x1)"],
    ["CDF[NormalDistribution[1,2],x1]", "normcdf((x1-1)/2)"],
  ])("%s", (text, meaning) => {
    const scope = { dimension: 5, parameters: ["k"] };
    expect(read(text, scope)).toBe(meaning);
    expect(doubts(text, scope)).toEqual([]);
    expect(refusal(text, { ...scope, ...VERSION_2 }).message).toContain("needs version 3");
    expect(version3Spelling(text, 5, [])).toBeDefined();
  });

  test("an older formula needs none of them", () => {
    expect(version3Spelling("max(x, 0) # not min(x)", 1, [])).toBeUndefined();
    expect(version3Spelling("norm(x-1)", 1, ["norm"])).toBeUndefined();
    expect(read("ndtr(1)", { ...VERSION_2, parameters: ["n", "r"] })).toBe("n*d*t*r*1");
  });

  test("a forgotten second argument is pointed out", () => {
    expect(refusal("max(u)").message).toBe("max takes 2 arguments.");
    expect(doubts("max(100*exp(x)-90)")).toEqual([expect.stringContaining("max(…, 0)")]);
  });
});
