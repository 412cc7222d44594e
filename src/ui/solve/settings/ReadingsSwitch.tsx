import type { ReactElement } from "react";
import { domainOf, middleOf } from "../../../problem/domain.ts";
import { isClassical } from "../../../problem/physics/classical.ts";
import type { Problem } from "../../../problem/problem.ts";
import { setView, useView } from "../../app.ts";

/** Asks for the mass, the energy and the marker where the problem does not, by placing the marker. */
export function ReadingsSwitch({ problem }: { problem: Problem }): ReactElement | null {
  const asked = useView(({ marker }) => marker !== undefined);
  if (isClassical(problem) || problem.dimension > 2) return null;
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={asked}
        onChange={() => setView({ marker: asked ? undefined : middleOf(domainOf(problem)) })}
      />
      Always measure mass and energy
    </label>
  );
}
