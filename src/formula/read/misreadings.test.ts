import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FormulaError } from "../error.ts";
import { DIMENSION, formulas } from "../fixtures/arbitrary.ts";
import typed from "../fixtures/typed.json";
import { misreadings } from "./misreadings.ts";
import { parse } from "./parse.ts";
import { print } from "../emit/print.ts";

const DRIVER = { dimension: 1, allowsU: true, strict: true };
const doubts = (text, scope = {}) => misreadings(text, { ...DRIVER, ...scope });
const list = (text) => text.trim().split(/\s{2,}|\n/);

function refusal(text, scope = {}) {
  try {
    parse(text, { ...DRIVER, ...scope });
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
  return undefined;
}

describe("derivatives", () => {
  test.each([
    ["i*Dx(u)", "Dx(u)", "d*x*u"],
    ["dx(u)", "dx(u)", "d*x*u"],
    ["iux", "ux", "u*x"],
    ["0.5uxx", "uxx", "u*x*x"],
    ["u*psit", "psit", "u*t"],
    ["6uux", "ux", "u*x"],
    ["dudx", "dudx", "d*u*d*x"],
    ["Dxx[u]", "Dxx[u]", "d*x*x*u"],
    ["D(u)", "D(u)", "d*u"],
    ["d^2u", "d^2u", "d^2*u"],
    ["dx(abs(u)^2)u", "dx(abs(u)^2)", "d*x*abs(u)^2"],
    ["\\frac{d u}{d x}", "\\frac{d u}{d x}", "d*u/(d*x)"],
    ["\\frac{\\mathrm{d}}{\\mathrm{d}x}u", "\\frac{\\mathrm{d}}{\\mathrm{d}x}", "d/(d*x)"],
    ["a = ux; 2a", "ux", "u*x"],
  ])("%s keeps its value, with a doubt", (text, written, read) => {
    for (const strict of [true, false]) {
      const [doubt, ...others] = doubts(text, { strict });
      expect(doubt).toContain(`“${written}” looks like a derivative, but is read as ${read}`);
      expect(doubt).toContain("driver cannot hold a derivative");
      expect(others).toEqual([]);
    }
  });

  test("each is named, in the coordinates' own letters", () => {
    expect(doubts("x*dy(u)-y*dx(u)", { dimension: 2 })).toEqual([
      expect.stringMatching(/“dy\(u\)”.* d\*y\*u, where d is the dimension/),
      expect.stringMatching(/“dx\(u\)”.* d\*x\*u/),
    ]);
    expect(doubts("Dx(u)", { parameters: ["D"] })).toEqual([expect.stringMatching(/derivative.* D\*x\*u/)]);
  });

  test.each(
    list(String.raw`
du/dx  i*du/dx  d/dx  d/dx(u)  d u / d x  d^2u/dx^2  d2u/dx2  d²u/dx²  dψ/dx  dpsi/dt  d(u)/d(x)  d2u  uy  dy(u)
u_x  iu_x  u_xx  u_{xx}  u_t  u_x1  psi_x  \psi_{x}  ψ_x  uₓ  u*u_x  nu*u_xx  u'  u''  u′  ψ″  sech'(x)  (u^2)'  u^\prime
\partial_x u  i\partial_x\psi  \frac{\partial u}{\partial x}  ∂u/∂x  ∂ₓu  D_x u  d_x(u)  \dot{u}  \pdv{u}{x}
diff(u,x)  u.diff(x)  D[u,x]  D[u,{x,2}]  d(u,x)  Derivative[1][u]  np.gradient(u)  grad  grad(u)  gradu  div(u)
laplacian(u)  Laplacian[u,{x}]  lap(u)  del2(u)  ∇  ∇u  ∇²u  \nabla^2 u  Δ  Δ*u  u_xu  Lap[u]  sin(x)'  Δu  ∆u  \Delta u  Delta(u)`),
  )("%s is refused as one, with no offer", (text) => {
    for (const allowsU of [true, false]) {
      const { message, offers } = refusal(text, { allowsU });
      expect(message).toContain(`${allowsU ? "driver" : "formula"} cannot hold a derivative`);
      expect(offers).toEqual([]);
    }
  });

  test.each(list("flux*u  mu_x*u  nu_x*u  Delta*u  u_0  input  sum(x)/d x  'x'  delta*u  k*u # du/dx"))(
    "%s is refused for another cause",
    (text) => expect(refusal(text).message).not.toContain("derivative"),
  );
});

describe("other spellings", () => {
  test.each([
    ["exit", "e*x*i*t"],
    ["id", "i*d"],
    ["dt", "d*t"],
    ["xi", "x*i"],
    ["xx", "x*x"],
    ["time", "t*im(e)"],
    ["det(x)", "d*e*t"],
    ["Ei(x)", "e*i"],
    ["exp(-iEt)", "i*e*t"],
    ["u(x)", "u*x"],
    ["\\psi\\left(x-1\\right)", "u*(x-1)"],
    ["u(0)", "u*0"],
    ["T(x)", "T*x"],
    ["x(t)", "x*t"],
    ["e(ix)", "e*(i*x)"],
    ["1e", "1*e"],
    ["2e-x", "2*e-x"],
    ["1e^-3", "1*e^(-3)"],
    ["1d-3", "1*d-3"],
    ["3 x 10^8", "3*x*10^8"],
    ["pi2", "pi*2"],
    ["D*u", "d"],
    ["E*x*u", "e"],
    ["U*u", "u"],
    ["(x-x_c)^2", "x"],
    ["\\sum_i \\sum_j (x_i-x_j)^2", "x"],
    ["exp(2im x)", "im(x)"],
    ["reit", "re(i*t)"],
    ["rex", "re(x)"],
    ["xreal - 1", "x real"],
    ["log10 x", "log(10*x)"],
    ["sech2 x", "sech(2*x)"],
    ["exp^(ix)sech(x)", "exp(sech(x))^(i*x)"],
    ["u_t = u", "f alone"],
    ["V(x)u", "V*x", ["V"]],
    ["Ai(x)", "A*i*x", ["A"]],
    ["Atanh(x)", "atanh(x)", ["A"]],
    ["acos(x)", "acos(x)", ["a"]],
    ["exp(imx)", "im(x)", ["m"]],
    ["imu", "im(u)", ["mu"]],
    ["next", "n*e*x*t", ["n"]],
    ["mass", "m*a*s*s", ["m", "a", "s"]],
  ])("%s is doubted", (text, read, parameters = []) =>
    expect(doubts(text, { parameters })).toEqual([expect.stringContaining(`read as ${read}`)]),
  );

  test.each(["u0", "E0", "t0", "u2", "d2u", "im - x"])("%s is doubted as version 1 reads it", (text) =>
    expect(doubts(text, { strict: false })).toHaveLength(1),
  );

  test.each([
    ["u(t,x)", /u is not a function/],
    ["x2", /write x\^2/],
    ["u0", /u0 has no value/],
    ["tau", /tau has no value/],
  ])("%s is refused with its cause", (text, cause) => expect(refusal(text).message).toMatch(cause));

  test.each([
    ...typed.filter(({ means }) => means && !means.includes("where")).map((entry) => entry.typed),
    ...list(String.raw`
2x  ikx  2pix  2pit  2piix  xy  xyu  it  ixt  iu  xu  nux  inut  d*x*u  d x u  2d-1  d(d-1)  sum(x)/d  i(x-t)  i(x)  pi(x)  i2x  i2pix
u(1-u)  u(x^2+1)  x(1-x)  k(x-1)  uu^*  u x  xe^x  2e^x  2e^-3  E^(I x)  1e-3  sinx  sinht  expx  sin2x  sinxcosx  xsin x  xexp(x)
isin(x)  im(u)  reu  2im*x  im(exp(ix))  asin(x)  arctan(x)  sin^k(x)  √2 x  \sum_j x_j^2+\sum_k x_k  \frac{u}{x}  \frac{d}{2}
kx  ixk  Dx  iDu  D(u-1)  Delta u  Δu  dt*u  ux0=2; ux0  ux=2; ux*u  psi_x = x  u # not ux  z=x+i; im(z)`),
  ])("%s raises no doubt", (text) =>
    expect(doubts(text, { dimension: 2, parameters: ["k", "D", "Delta", "dt"] })).toEqual([]),
  );
});

describe("properties", () => {
  test("a formula with every operator written out raises no doubt, unless it takes a part of a real value", () => {
    const isClear = (formula) =>
      doubts(print(formula), { dimension: DIMENSION }).every((doubt) => /(real|imaginary) part/.test(doubt));
    fc.assert(fc.property(formulas(4, false), isClear), { seed: 4, numRuns: 300 });
  });

  test("a derivative is never read in silence, whatever surrounds it", () => {
    const wave = fc.constantFrom("u", "psi", "ψ");
    const axis = fc.constantFrom("x", "y", "t", "x1");
    const form = fc.constantFrom(
      ...list("WA  WAA  W_A  W_{AA}  dW/dA  dWdA  DA(W)  dAW  D[W,A]  (dW)/(dA)  ∂W/∂A"),
    );
    const before = fc.constantFrom("", "i", "2", "i*", "x", "k", "1+", "|u|^2 ", "a=2; ");
    const after = fc.constantFrom("", "*u", " + x", "/2", "^2");
    const scope = fc.record({ dimension: fc.constantFrom(1, 2, 5), parameters: fc.constant(["k"]) });
    fc.assert(
      fc.property(form, wave, axis, before, after, scope, (form, wave, axis, before, after, scope) => {
        const text = before + form.replace("W", wave).replaceAll("A", axis) + after;
        const said = refusal(text, scope)?.message ?? doubts(text, scope).join();
        expect(said, text).toMatch(/derivative|bare x/);
      }),
      { seed: 5, numRuns: 600 },
    );
  });

  test("any text that parses can be checked, and each doubt quotes it", () => {
    const pieces = fc.constantFrom(
      ..."x t u d D i e E 1 2 10 ( ) ^ - / _c im re exp sin log A".split(" "),
      " ",
    );
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 7 }), fc.boolean(), (parts, strict) => {
        const text = parts.join("");
        if (refusal(text, { strict })) return;
        for (const doubt of doubts(text, { strict })) expect(text).toContain(/^“(.+?)”/.exec(doubt)[1]);
      }),
      { seed: 6, numRuns: 2000 },
    );
  });
});
