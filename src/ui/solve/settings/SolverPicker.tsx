import { useId, type ReactElement } from "react";
import { solverName } from "../../../experiment/solver-choice.ts";
import { methodOf, METHODS } from "../../../solver/methods.ts";
import { chooseSolver, useExperiment } from "../../app.ts";

/** The first clause is reason enough beside the solver's name. The rest is shown on pointing. */
const reasonIn = (objection: string): string =>
  objection.split(/[,.] /)[0].replace(/^This problem varies/, "Varies");

export function SolverPicker(): ReactElement {
  const { experiment, analysis } = useExperiment((state) => state.resolved);
  const id = useId();
  const chosen = methodOf(experiment);
  return (
    <div className="control solver-picker">
      <label className="control-label" htmlFor={id}>
        Solver
      </label>
      <select
        id={id}
        aria-describedby={`${id}-help`}
        value={METHODS.findIndex((solver) => solver === chosen)}
        onChange={({ target }) => chooseSolver(METHODS[Number(target.value)])}
      >
        {METHODS.map((solver, n) => {
          const objection = solver.objection(analysis);
          return (
            <option key={n} value={n} disabled={objection !== undefined} title={objection ?? solver.summary}>
              {solverName(solver) + (objection ? ` · ${reasonIn(objection)}` : "")}
            </option>
          );
        })}
      </select>
      <p id={`${id}-help`} className="help">
        {chosen.summary}
      </p>
    </div>
  );
}
