import type { ReactElement } from "react";
import { isContained, massOf, meanEnergy } from "../../problem/physics/observables.ts";
import type { Problem } from "../../problem/problem.ts";
import type { Curves } from "../../problem/slices.ts";
import { formatNumber } from "../labels.ts";

interface Props {
  problem: Problem;
  wave: Curves;
  t: number;
  /** Which wave it is. */
  name: string;
}

/** The mass and the mean energy, each only where the points that are drawn can give it. */
export function Readouts({ problem, wave, t, name }: Props): ReactElement {
  const mass = massOf(problem, wave);
  const energy = meanEnergy(problem, wave, t);
  return (
    <span className="wave-readouts">
      {mass !== undefined && (
        <span title={`${name}: the integral of the density over the window`}>
          {isContained(problem, wave) ? "Mass" : "Mass in view"} <b>{formatNumber(mass)}</b>
        </span>
      )}
      {energy !== undefined && (
        <span title={`${name}: the mean energy, which is the energy in the window divided by the mass`}>
          Energy <b>{formatNumber(energy)}</b>
        </span>
      )}
    </span>
  );
}
