import { Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { PROBLEM_NUMBERS, SETTINGS } from "../../../experiment/settings.ts";
import { isHeat } from "../../../problem/problem.ts";
import { METHODS } from "../../../solver/methods.ts";
import { isProblemNumber, type ControlKey } from "../../../state/experiment/experiment.ts";
import { setField, useExperiment } from "../../app.ts";
import { ChoiceControl } from "../../controls/ChoiceControl.tsx";
import { NumberControl } from "../../controls/NumberControl.tsx";
import { DIFFUSION } from "../../labels.ts";

/** A network that is a solver of its own is chosen in the picker. */
const GATED_NETWORKS = {
  ...SETTINGS.network,
  options: Object.fromEntries(
    Object.entries(SETTINGS.network.options).filter(
      ([option]) => !METHODS.some(({ network }) => network === option),
    ),
  ),
  help: "One network, or a separate one for each part of the solution and of its gradient.",
};

/** The control for one field of the experiment, made from its declaration. */
export function Setting({ name }: { name: ControlKey }): ReactElement {
  const declared = isProblemNumber(name) ? PROBLEM_NUMBERS[name] : SETTINGS[name];
  const diffuses = useExperiment(({ resolved }) => name === "nu" && isHeat(resolved.experiment.problem));
  const field = diffuses ? { ...declared, label: DIFFUSION } : declared;
  const value = useExperiment(({ resolved: { experiment } }) =>
    isProblemNumber(name) ? experiment.problem[name] : experiment[name],
  );
  const changed = useExperiment(({ given }) =>
    isProblemNumber(name)
      ? Boolean(given.example) && given.problem?.[name] !== undefined
      : given[name] !== undefined,
  );
  const change = (to: number | string | undefined): void => setField(name, to);
  if (field.kind === "choice")
    return (
      <ChoiceControl
        field={name === "network" ? GATED_NETWORKS : field}
        value={String(value)}
        onChange={change}
      />
    );

  const undo = changed && (
    <button
      className="icon tiny"
      aria-label={`Use the default for ${name}`}
      title="Use the default"
      onClick={() => change(undefined)}
    >
      <Undo2 />
    </button>
  );
  return <NumberControl name={name} field={field} value={Number(value)} onChange={change} badge={undo} />;
}
