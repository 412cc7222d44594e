import type { ReactElement } from "react";
import { isContained, massOf, meanEnergy } from "../../problem/physics/observables.ts";
import type { Problem } from "../../problem/problem.ts";
import type { Curves } from "../../problem/slices.ts";
import { formatNumber } from "../labels.ts";
import { Swatch } from "../plots/Legend.tsx";
import type { LineStyle } from "../plots/line-styles.ts";

interface Props {
  problem: Problem;
  wave: Curves;
  t: number;
  /** Which wave it is. */
  name: string;
  /** The style of the energy's level, where it is drawn. */
  level?: LineStyle;
}

/** The mass and the mean energy, each only where the points that are drawn can give it. */
export function Readouts({ problem, wave, t, name, level }: Props): ReactElement {
  const mass = massOf(problem, wave);
  const energy = meanEnergy(problem, wave, t);
  // Where the particle has a mass of its own, the word would be taken for that.
  const total = problem.mass === undefined ? "Mass" : "∫|ψ|²";
  return (
    <span className="wave-readouts">
      {mass !== undefined && (
        <span title={`${name}: the integral of the density over the window`}>
          {isContained(problem, wave) ? total : `${total} in view`} <b>{formatNumber(mass)}</b>
        </span>
      )}
      {energy !== undefined && (
        <span title={`${name}: the mean energy, which is the energy in the window divided by the mass`}>
          {level && <Swatch {...level} />}
          Energy <b>{formatNumber(energy)}</b>
        </span>
      )}
    </span>
  );
}
