import { distinguish } from "../../experiment/differences.ts";
import { mayUseGpu } from "../../solver/methods.ts";
import type { Row } from "../../state/compare/plan.ts";
import { BACKEND_NAMES } from "../labels.ts";

/** Each row's name, with the backend that trained it wherever its settings would hide or misstate that. */
export function runNames(rows: Pick<Row, "experiment" | "run">[]): string[] {
  const names = distinguish(rows.map(({ experiment }) => experiment));
  const trained = rows.filter(({ experiment }) => mayUseGpu(experiment));
  const mixed = new Set(trained.flatMap(({ run }) => run?.results.backend ?? [])).size > 1;
  const settingsDiffer = new Set(trained.map(({ experiment }) => experiment.backend)).size > 1;
  return rows.map(({ experiment, run }, n) => {
    if (!run || !mayUseGpu(experiment)) return names[n];
    const { backend } = run.results;
    const needsSaying = settingsDiffer ? backend !== experiment.backend : mixed;
    return needsSaying ? `${names[n]} (ran on ${BACKEND_NAMES[backend]})` : names[n];
  });
}
