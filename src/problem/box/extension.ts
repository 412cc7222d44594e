// Beyond a wall, a wave is its own periodic, even or odd extension.
import { multiply } from "../../formula/algebra/algebra.ts";
import { coordinate, isName, type Formula } from "../../formula/syntax.ts";
import { substitute } from "../../formula/tree.ts";
import { pointCount, type Points } from "../../formula/wave.ts";
import { fold, type Domain } from "../domain.ts";
import type { Equation } from "../equation.ts";

/** Each point folded into the domain, and as one more coordinate the sign that u has there. */
export function signedPoints(domain: Domain, points: Points): Points {
  const { dimension } = points;
  const x = new Float64Array(pointCount(points) * (dimension + 1)).fill(1);
  points.x.forEach((given, n) => {
    const at = Math.floor(n / dimension) * (dimension + 1);
    const folded = fold(domain, given);
    const onWall = domain.boundary === "dirichlet" && Math.abs(given) === domain.high;
    // A formula may be infinite on the wall, and the sign 0 could not cancel that. So it is read in the middle.
    x[at + (n % dimension)] = onWall ? 0 : folded.x;
    x[at + dimension] *= onWall ? 0 : folded.sign;
  });
  return { dimension: dimension + 1, x };
}

/** G or f, to be read at signed points. */
export function extended({ dimension, domain }: Equation, formula: Formula): Formula {
  if (domain.boundary !== "dirichlet") return formula;
  const sign = coordinate(dimension);
  return multiply(
    sign,
    substitute(formula, (node) => (isName(node, "u") ? multiply(sign, node) : undefined)),
  );
}
