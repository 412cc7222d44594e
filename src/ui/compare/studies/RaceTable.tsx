import { useMemo, type ReactElement } from "react";
import { runKey } from "../../../experiment/run-key.ts";
import { solverName } from "../../../experiment/solver-choice.ts";
import { planRace, sitsOut } from "../../../experiment/sweeps/race.ts";
import { METHODS, type AnyMethod } from "../../../solver/methods.ts";
import type { Row } from "../../../state/compare/plan.ts";
import { useSubject, useView } from "../../app.ts";
import { Table } from "../../controls/Table.tsx";
import { useLiveRuns, toggleRacer } from "../comparison.ts";
import { runsOf, standingOf, workLeftOf } from "./race-standing.ts";

/** Each solver's closest run and what it has left to do, with a box that takes it out of the race. */
export function RaceTable({ rows }: { rows: Row[] }): ReactElement {
  const subject = useSubject();
  const without = useView((view) => view.without);
  const { live } = useLiveRuns();
  const { refusals } = useMemo(() => planRace(subject), [subject]);

  function cellsOf(solver: AnyMethod): ReactElement[] {
    const refusal = refusals.find((entry) => entry.solver === solver);
    const own = runsOf(rows, solver);
    const absence = refusal ? `Cannot take this problem. ${refusal.reason}` : "Left out";
    const texts =
      own.length > 0
        ? [standingOf(own), workLeftOf(own, ({ experiment }) => live.get(runKey(experiment)))]
        : [absence, ""];
    return [
      <label className="run-name" key="solver">
        <input
          type="checkbox"
          checked={!refusal && !sitsOut(without, solver)}
          disabled={Boolean(refusal)}
          onChange={() => toggleRacer(solver)}
        />
        {solverName(solver)}
      </label>,
      ...texts.map((text, n) => (
        <span className="run-name" key={n}>
          {text}
        </span>
      )),
    ];
  }

  return (
    <div className="race-table">
      <Table
        label="Solvers"
        columns={["Solver", "Its closest run", "Still to do"]}
        rows={METHODS.map(cellsOf)}
      />
    </div>
  );
}
