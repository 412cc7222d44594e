// Signs that a problem, though it can be solved, is not the one that its author meant.
import { differentiate } from "../../formula/algebra/differentiate.ts";
import { field } from "../../formula/emit/field.ts";
import { isState, type Formula } from "../../formula/syntax.ts";
import { contains, mentions, variesWithX } from "../../formula/tree.ts";
import { emptyWave, modulus } from "../../formula/wave.ts";
import type { Equation } from "../equation.ts";
import { misreadingsIn, parsedFormula } from "../formulas.ts";
import { equationKeys, givenFormulaKeys, isForward, isHeat, lambdaOf, type Problem } from "../problem.ts";
import { boundaryGap } from "./boundary-gap.ts";
import { infiniteWalls } from "./poles.ts";
import { WALL_ADVICE } from "./check.ts";
import type { Scales } from "./scales.ts";
import { surveyPoints } from "./survey.ts";

/** A mismatch at the boundary under this share of the amplitude changes the answer by less than the usual tolerance. */
const NEGLIGIBLE_GAP = 0.01;
/** A potential this many times the wave's energy lets it in by a hundredth of a wavelength or less: it is a wall. */
const HUGE = 1e4;
const SURVEY_SIZE = 512;

const CONDITIONS = {
  open: "",
  dirichlet: "is not zero at the walls, as dirichlet asks",
  neumann: "is not level at the walls, as neumann asks",
  periodic: "does not join up smoothly at the two ends, as periodic asks",
};

const variesInSpace = (formula: Formula): boolean =>
  mentions(formula, "x") || variesWithX(formula) || contains(formula, isState);

/** Reasons to think that the wrong question was asked. No verdict is "good" while one stands. */
export function doubtsAbout(problem: Problem, confirmedByExact: boolean): string[] {
  const keys = givenFormulaKeys(problem);
  const doubts = confirmedByExact
    ? []
    : keys.flatMap((key) => misreadingsIn(problem, key).map((message) => `In ${key}, ${message}`));
  const [givenKey] = equationKeys(problem);
  const given = parsedFormula(problem, givenKey);
  if (mentions(given, "t") && !variesInSpace(given)) {
    doubts.push(
      `${givenKey} depends on t and not on x, so it is one constant everywhere. If t is the coordinate along a pulse, as in fibre optics, write x for it.`,
    );
  }
  if (problem.before !== undefined && !contains(given, isState))
    doubts.push("before has no effect, since initial has no state(n).");
  // A source of heat is ordinary.
  const driver = isForward(problem) || isHeat(problem) ? undefined : parsedFormula(problem, "driver");
  if (driver && variesInSpace(driver) && !mentions(driver, "u") && !confirmedByExact) {
    doubts.push(
      "driver has x but no u, so it is a source of waves. If it was meant as a potential V, write -V*u, or use initial and potential.",
    );
  }
  return doubts;
}

/** The potential V = −∂f/∂u at u = 0, as the given wave meets it. */
export interface PotentialRange {
  /** How far V falls below its median under |G|², and how far it rises above it. */
  depth: number;
  height: number;
}

export function potentialRange(equation: Equation): PotentialRange {
  const { driver, terminal, T } = equation;
  const points = surveyPoints(equation, SURVEY_SIZE);
  const V = field(differentiate(driver, "re u"))(points, T, emptyWave(SURVEY_SIZE)).re.map(
    (slope) => -slope || 0,
  );
  const density = modulus(field(terminal)(points, T)).map((size) => size ** 2 || 0);
  // The median, since even the far tail of a wave would lend a huge wall's height to the mean.
  const order = [...V.keys()].sort((a, b) => V[a] - V[b]);
  let massAbove = density.reduce((sum, value) => sum + value) / 2;
  let level = 0;
  for (const p of order) {
    level = V[p];
    massAbove -= density[p];
    if (massAbove <= 0) break;
  }
  return { depth: level - Math.min(...V), height: Math.max(...V) - level };
}

/** A pole on a wall is as tall as the nearest point makes it, and does not count, since the wall is already there. */
export function actsAsWall(
  equation: Equation,
  { wavenumber }: Scales,
  { depth, height }: PotentialRange = potentialRange(equation),
): boolean {
  const energy = Math.max((equation.nu * wavenumber ** 2) / 2, 1 / equation.T);
  return infiniteWalls(equation).length === 0 && Math.max(depth, height) > HUGE * energy;
}

/** What is worth knowing about a problem before it is run, though its answer may be right. */
export function cautionsAbout(
  problem: Problem,
  equation: Equation,
  scales: Scales,
  range: PotentialRange,
): string[] {
  const { terminal, T, domain } = equation;
  const cautions: string[] = [];
  // Any heat in the equation smooths a mismatch away.
  const keepsRipples = lambdaOf(problem) === 1;
  if (
    keepsRipples &&
    boundaryGap(equation, terminal, T, scales.wavenumber) > NEGLIGIBLE_GAP * scales.amplitude
  ) {
    cautions.push(
      `${equationKeys(problem)[0]} ${CONDITIONS[domain.boundary]}. The mismatch sends out fine ripples, which are hard to follow.`,
    );
  }
  if (actsAsWall(equation, scales, range)) {
    const scale = isHeat(problem) ? "the rate at which heat spreads" : "the wave’s energy";
    cautions.push(
      `The potential reaches over ${HUGE.toLocaleString("en-US")} times ${scale}, which needs very short steps. ${WALL_ADVICE}`,
    );
  }
  return cautions;
}
