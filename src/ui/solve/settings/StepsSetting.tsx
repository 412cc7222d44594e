import type { ReactElement } from "react";
import { resolveExperiment } from "../../../experiment/resolve.ts";
import { SETTINGS } from "../../../experiment/settings.ts";
import { setField, useExperiment, useIsStale, useRun } from "../../app.ts";
import { NumberControl } from "../../controls/NumberControl.tsx";
import { Setting } from "./Setting.tsx";

/** M, which is measured for the tolerance unless it is set. */
export function StepsSetting(): ReactElement {
  const { given, resolved } = useExperiment();
  const { steps, measureSteps } = resolved.experiment;
  const stale = useIsStale();
  const reported = useRun(({ record }) => (record?.frames.length ? record.experiment.steps : undefined));
  const measured = measureSteps && !stale ? reported : undefined;
  if (!measureSteps && !resolveExperiment({ ...given, steps: undefined }).experiment.measureSteps)
    return <Setting name="steps" />;

  const badge = measureSteps ? (
    measured !== undefined && <span className="tag">auto</span>
  ) : (
    <button className="link" onClick={() => setField("steps", undefined)}>
      Back to auto
    </button>
  );
  return (
    <NumberControl
      name="steps"
      field={{ ...SETTINGS.steps, help: "Auto picks enough to meet the tolerance." }}
      value={measured ?? steps}
      automatic={measureSteps && String(measured ?? "auto")}
      badge={badge}
      onChange={(to) => setField("steps", to)}
    />
  );
}
