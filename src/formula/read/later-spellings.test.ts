import katex from "katex";
import { expect, test } from "vitest";
import { bind } from "../algebra/bind.ts";
import { differentiate } from "../algebra/differentiate.ts";
import { field } from "../emit/field.ts";
import typed from "../fixtures/typed.json";
import { usesLaterSpelling } from "./later-spellings.ts";
import { parse } from "./parse.ts";
import { print } from "../emit/print.ts";
import { toTex } from "../emit/tex.ts";
import { distance, valueAt } from "../wave.ts";

const read = (text, dimension = 1) => parse(text, { dimension, allowsU: true });
const bound = (formula, dimension) => bind(formula, { dimension, nu: 1, T: 1 });
const at = (formula, x) =>
  valueAt(field(bound(formula, x.length))({ dimension: x.length, x: Float64Array.from(x) }, 0), 0);

test.each([
  ["x+2y+3xz", "x1+2*x2+3*x1*x3", 3],
  ["x*sum(x*y)", "x1*(x1+x2)*x2", 2],
  ["prod(sech(x))", "sech(x1)*sech(x2)*sech(x3)", 3],
  ["\\prod_{j=1}^d (x_j+sum(x))", "(2*x1+x2)*(x1+2*x2)", 2],
  ["exp(i*np.arctan2(x2,x1))", "sign(x1+i*x2)", 2],
  ["atan2(1,2)", "atan(0.5)", 1],
  ["abs2(x+i) + sinpi(x)cospi(x)", "x^2+1+sin(2*pi*x)/2", 1],
  ["(x<-1)|(x>1)", "abs(x)>1", 1],
  ["x<1 || x>0", "1", 1],
  ["|x|<0.5 | |x|>2 & x>0", "(abs(x)<0.5)+(x>2)", 1],
  ["((x<0)|(x>1))|x|(x>-2)", "((x<0)+(x>1))*abs(x)*(x>-2)", 1],
  ["x -> exp.(2im*x) + im - x + im(i x)", "exp(2*i*x)+i", 1],
  [
    "np.piecewise(x, [x<0, x<-2, x>2], [1,2,np.sin, lambda x: x**2])",
    "(-2<=x<0)+2*(x<-2)+(x>2)*sin(x)+(0<=x<=2)*x^2",
    1,
  ],
  ["k0=3; w = k0/2; G = exp(ik0x)/w;", "exp(3*i*x)/1.5", 1],
  ["a = 2  # width; in metres\nb = (a +\n 1)\r\n-b*x", "-3*x", 1],
  ["left = x<0; right = x>1; left | right", "(x<0)+(x>1)", 1],
])("%s", (text, means, dimension) => {
  for (const first of [-2.5, -1.3, -0.4, 0.3, 0.8, 1.7, 2.6]) {
    const x = [first, -0.6, 1.1].slice(0, dimension);
    expect(distance(at(read(text, dimension), x), at(read(means, dimension), x))).toBeLessThan(1e-12);
  }
  expect(usesLaterSpelling(text, dimension)).toBe(true);
  expect(katex.renderToString(toTex(read(text, dimension)))).toContain("katex");
});

test("what version 1 accepted keeps its meaning, and is no later spelling", () => {
  const kept = { E0: "e*0", "im - x": "im(-x)", "sinpi x": "sin(pi*x)", "G = 2\nx": "2*x" };
  for (const [text, printed] of Object.entries(kept)) expect(print(read(text))).toBe(printed);
  const texts = [...Object.keys(kept), ...typed.map((entry) => entry.typed)];
  expect(texts.filter((text) => usesLaterSpelling(text, 1))).toEqual([]);
});

// Tabulated values.
test.each([
  ["erf(0)", [0, 0]],
  ["erf(0.5)", [0.5204998778130465, 0]],
  ["erf(-2)", [-0.9953222650189527, 0]],
  ["erf(1000)", [1, 0]],
  ["erfc(1)", [0.15729920705028516, 0]],
  ["erfc(6)*1e17", [2.15197367125, 0]],
  ["erf(1+i)", [1.3161512816979477, 0.19045346923783471]],
  ["erf(i)", [0, 1.6504257587975428]],
])("%s", (text, value) => expect(distance(at(read(text), [0]), value)).toBeLessThan(1e-8));

test.each([
  "erf(x*y)",
  "erfc(x+i*z)",
  "atan2(y,x+z-1)",
  "abs2(x+i*y)*sinpi(z)*cospi(x)",
  "prod(sech(x)+i*x*y)",
  "prod(sin(x))",
  "sum(x*prod(x+sum(x)))",
])("%s has the derivatives that finite differences give, even where a factor is 0", (text) => {
  const formula = read(text, 3);
  const step = 1e-4;
  for (const x of [
    [0.3, -0.8, 1.2],
    [0, 0.7, -0.4],
  ]) {
    for (const k of [0, 1, 2]) {
      const moved = (h) =>
        at(
          formula,
          x.map((value, n) => value + (n === k ? h : 0)),
        );
      const first = [0, 1].map((n) => (moved(step)[n] - moved(-step)[n]) / (2 * step));
      const second = [0, 1].map((n) => (moved(step)[n] - 2 * moved(0)[n] + moved(-step)[n]) / step ** 2);
      for (const source of [formula, bound(formula, 3)]) {
        const slope = differentiate(source, k);
        expect(distance(at(slope, x), first)).toBeLessThan(1e-5);
        expect(distance(at(differentiate(slope, k), x), second)).toBeLessThan(1e-5);
      }
    }
  }
});

test.each([
  ["np.where(abs(x)<1, 0, np.inf)", /boundary.*dirichlet/],
  ["∞", /boundary/],
  ["\\infty", /boundary/],
  ["x*y", /coordinate only when d is 2 or 3/],
  ["pi=3; pi*x", /already has a meaning/],
  ["a=b; b=a; a", /b has no value/],
  ["a=x+x;" + "a=a*a;".repeat(60) + "a", /written out/],
  ["a=x;" + "a=sin(a);".repeat(70) + "a", /written out/],
  ["piecewise(x, [x<0], [1,2,3])", /a value for each condition/],
  ["piecewise(2x, [x<0], [lambda x: x])", /must be x/],
])("refusal %#", (text, cause) => expect(() => read(text)).toThrow(cause));

test("an offer inside a definition is a whole formula", () => {
  expect(() => read("a=seck(x); 2a")).toThrow(expect.objectContaining({ offers: ["a=sech(x); 2a"] }));
});
