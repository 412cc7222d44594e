import { useId, type ReactElement } from "react";
import { solverName } from "../../../experiment/solver-choice.ts";
import { methodOf, METHODS } from "../../../solver/methods.ts";
import { chooseSolver, useExperiment } from "../../app.ts";
import "../../styles/solver-picker.css";

/** The first clause is reason enough beside the solver's name. The rest is shown on pointing. */
const reasonIn = (objection: string): string =>
  `${objection.split(/[,.] /)[0].replace(/^This problem varies/, "Varies")}.`;

export function SolverPicker(): ReactElement {
  const { experiment, analysis } = useExperiment((state) => state.resolved);
  const id = useId();
  return (
    <div className="solver-picker" role="radiogroup" aria-labelledby={id}>
      <span className="control-label" id={id}>
        Solver
      </span>
      {METHODS.map((solver, n) => {
        const objection = solver.objection(analysis);
        return (
          <label key={solverName(solver)} title={objection ?? solver.summary}>
            <input
              type="radio"
              name={id}
              aria-label={solverName(solver)}
              aria-describedby={`${id}-${n}`}
              checked={solver === methodOf(experiment)}
              disabled={objection !== undefined}
              onChange={() => chooseSolver(solver)}
            />
            <b>{solverName(solver)}</b>
            <small id={`${id}-${n}`}>{objection ? reasonIn(objection) : solver.summary}</small>
          </label>
        );
      })}
    </div>
  );
}
