import fc from "fast-check";
import { expect, test } from "vitest";
import { print } from "../emit/print.ts";
import { FormulaError, NeedsVersion3 } from "../error.ts";
import { parse } from "./parse.ts";

const SCOPE = { dimension: 1, allowsU: true, strict: true, version3: true, parameters: ["n", "L"] };
const read = (text, more = {}) => print(parse(text, { ...SCOPE, ...more }));
function refusal(text) {
  try {
    parse(text, SCOPE);
  } catch (error) {
    if (error instanceof FormulaError) return error;
  }
  throw new Error(`${text} was not refused.`);
}

const SPELLINGS = {
  "hermite(n,x)": [
    "hermiteH(n, x)",
    "HermiteH[n, x]",
    "eval_hermite(n, x)",
    "scipy.special.eval_hermite(n,x)",
    "special.hermite(n)(x)",
    "sp.hermite(n, x)",
  ],
  "airy(x)": [
    "airy(0, x)",
    "airy(x)[0]",
    "scipy.special.airy(x)[0]",
    "AiryAi[x]",
    "airyai(x)",
    "Ai(x)",
    "\\mathrm{Ai}\\left(x\\right)",
  ],
  "airyprime(x)": ["airy(1, x)", "airy(x)[1]", "AiryAiPrime[x]"],
  "2^n*factorial(n)": ["2**n*math.factorial(n)", "2^n Factorial[n]"],
  "sqrt(2*factorial(n+1))": ["Sqrt[2 (n+1)!]"],
  "mod(x,L)": ["np.mod(x, L)", "Mod[x, L]", "x % L", "x%L", "x \\bmod L", "np.remainder(x, L)"],
  "mod(t+1,2*pi)-1": ["(t+1) % (2*np.pi) - 1"],
  "floor(x/2)": ["np.floor(x/2)", "Floor[x/2]", "⌊x/2⌋", "\\left\\lfloor x/2\\right\\rfloor"],
};

test.each(Object.entries(SPELLINGS))("%s has other spellings, all of version 3", (plain, spellings) => {
  for (const text of [plain, ...spellings]) {
    expect(read(text), text).toBe(plain);
    expect(() => read(text, { version3: false }), text).toThrow(NeedsVersion3);
  }
});

test("a book's normalisation reads as it is printed", () => {
  expect(read("\\frac{1}{\\sqrt{2^n n!}}")).toBe("1/sqrt(2^n*factorial(n))");
});

test("a parameter wins over the new names, in every version", () => {
  for (const version3 of [false, true]) {
    expect(read("floor*mod(x)", { version3, parameters: ["floor", "mod"] })).toBe("floor*mod*x");
    expect(read("Ai(x)+aix", { version3, parameters: ["A", "a"] })).toBe("A*i*x+a*i*x");
  }
});

test("re may be a parameter, and re(…) is still the real part", () => {
  expect(read("(x-re)^2*re(u)+2re", { parameters: ["re"] })).toBe("(x-re)^2*re(u)+2*re");
});

test("r is read as the coordinate", () => {
  expect(read("2r^2 re^{-r}+rexp(ir)", { radial: true })).toBe("2*x^2*x*e^(-x)+x*exp(i*x)");
});

test.each([
  ["hermite(1.5, x)", /whole number from 0 to 100, and not 1.5/],
  ["hermite(x, 2)", /n must be .* cannot vary/],
  ["hermite(x)", /n must be|takes 2 arguments/],
  ["factorial(-1)", /from 0 to 170/],
  ["5!!", /no meaning/],
  ["x != 1", /no meaning/],
  ["airy(2, x)", /only Ai and its slope/],
  ["airy(x)[2]", /only Ai and its slope/],
  ["x % 2 pi", /mod\(x, 2\)\*pi or mod\(x, 2pi\)/],
  ["sech(x) % a soliton", /“%” has no meaning/],
  ["5% * x", /“%” has no meaning/],
  ["hermit(2, x)", /unknown function. Did you mean hermite/],
  ["H_3(x)", /unknown function.*hermite\(n, x\)/],
  ["gamma(x+1)", /unknown function.*factorial.*If it is a constant/],
  ["V(x)", /unknown function.*If it is a constant/],
  ["k(x-1)", /k has no value/],
  ["alpha(x-1)", /alpha has no value/],
  ["delta*x", /delta has no value/],
])("%s is refused", (text, cause) => {
  expect(refusal(text).message).toMatch(cause);
});

test.each(["besselj(0, x)", "BesselJ[0, x]", "special.jv(0, x)", "laguerre(x-1)", "Bi(x)", "P_2(x)"])(
  "%s is an unknown function, and no constant",
  (text) => {
    const { message, unknownName } = refusal(text);
    expect(message).toMatch(/is an unknown function/);
    expect(message).not.toMatch(/number|parameters/);
    expect(unknownName).toBeUndefined();
  },
);

test.each(["delta(x-1)", "DiracDelta[x-1]", "dirac(x-1)", "δ(x-1)", "\\delta\\left(x-1\\right)"])(
  "%s is offered a narrow peak",
  (delta) => {
    const { message, offers } = refusal(`-2*${delta}+x`);
    expect(message).toMatch(/delta function.*narrow peak/);
    expect(offers.map((offer) => read(offer))).toEqual([read("-2*(exp(-((x-1)/0.05)^2)/(0.05*sqrt(pi)))+x")]);
  },
);

test("any jumble of these words is read, and then prints back, or is refused with a FormulaError", () => {
  const words =
    "hermite airy Ai mod floor factorial delta special. eval_ re r x n 2 0 ! % ⌊ ⌋ ( ( ) ) [ ] , ^ -";
  const jumble = fc.array(fc.constantFrom(" ", ...words.split(" ")), { maxLength: 8 });
  const holds = (pieces, radial) => {
    let formula;
    try {
      formula = parse(pieces.join(""), { ...SCOPE, radial });
    } catch (error) {
      return void expect(error).toBeInstanceOf(FormulaError);
    }
    expect(parse(print(formula), SCOPE)).toEqual(formula);
  };
  fc.assert(fc.property(jumble, fc.boolean(), holds), { seed: 26, numRuns: 2000 });
});
