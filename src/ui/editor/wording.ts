// What the editor calls things, which depends on the equation and its form.
import type { FormulaKey, NumberKey } from "../../problem/problem.ts";
import { hasUnits, type Draft, type Form } from "../../state/experiment/draft.ts";
import { DIFFUSION } from "../labels.ts";

type Box = [label: string, symbol: string, placeholder: string];

interface Wording {
  forms: Record<Form, string>;
  boxes: Record<FormulaKey, Box>;
  /** Labels that replace the usual ones. */
  numbers?: Partial<Record<NumberKey, string>>;
  driverHelp?: string;
}

const WAVE: Wording = {
  forms: { paper: "The paper’s form", forward: "Forward in time" },
  boxes: {
    terminal: ["Terminal value", "G(x)", "sech(x) e^(ix)"],
    driver: ["Driver", "f(t, x, u)", "0"],
    exact: ["Exact solution", "", "optional"],
    initial: ["Initial wave", "ψ₀(x)", "exp(-x^2/2)"],
    before: ["Potential before the start", "", "the same as V at t = 0"],
    potential: ["Potential", "V(t, x)", "0"],
    g: ["Coupling", "g", "0"],
  },
};

const HEAT: Wording = {
  forms: { ...WAVE.forms, paper: "Backward from T" },
  boxes: {
    ...WAVE.boxes,
    terminal: ["Terminal value", "G(x)", "max(exp(x) - 1, 0)"],
    driver: ["Driver", "f(t, x, u, Z)", "0"],
    initial: ["Initial value", "u₀(x)", "exp(-x^2/2)"],
  },
  numbers: { nu: DIFFUSION },
  driverHelp:
    "Z or u_x is the slope of u. In more dimensions, use Z1, Z2 or sum(Z^2). A drift b is the term b*Z, a discount r is -r*u, and a running cost is added as it is.",
};

export const wordingOf = (heat: boolean): Wording => (heat ? HEAT : WAVE);

const raw = String.raw;

/** The lines of the equation that the boxes fill in, as TeX. */
export function templateOf(draft: Draft, heat: boolean): string[] {
  const units = hasUnits(draft);
  const weight = units ? raw`\tfrac{\hbar^2}{2m}` : raw`\tfrac{\nu}{2}`;
  const hbar = units ? raw`\hbar\,` : "";
  const isPaper = draft.form === "paper";
  const end = raw`, \quad u(T, x) = G`;
  if (heat) {
    return isPaper
      ? [raw`\partial_t u + ${weight}\Delta u + f = 0${end}`]
      : [raw`${hbar}\partial_t u = ${weight}\Delta u + ${hbar}f - Vu - g|u|^2u`];
  }
  if (draft.equation === "between") {
    const c = raw`c = 1 - \lambda + i\lambda`;
    return isPaper
      ? [raw`\partial_t u + c\,(${weight}\Delta u + f) = 0${end}`, c]
      : [raw`${hbar}\partial_t \psi = c\,(${weight}\Delta \psi - V\psi - g|\psi|^2\psi)`, c];
  }
  return isPaper
    ? [raw`i\,\partial_t u = ${weight}\Delta u + f${end}`]
    : [raw`i${hbar || "\\,"}\partial_t \psi = -${weight}\Delta \psi + V\psi + g|\psi|^2\psi`];
}
