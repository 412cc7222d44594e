import type { ReactElement } from "react";
import { SETTING_KEYS, type SettingKey } from "../../experiment/settings.ts";
import type { Problem } from "../../problem/problem.ts";
import { methodOf } from "../../solver/methods.ts";
import { isProblemNumber, type ControlKey } from "../../state/experiment/experiment.ts";
import { useEditor, useExperiment } from "../app.ts";
import { Credits } from "../shell/Credits.tsx";
import { OlderVersion } from "./OlderVersion.tsx";
import { Picked } from "./Picked.tsx";
import { Setting } from "./Setting.tsx";

const FIRST: SettingKey[] = ["steps", "iterations", "batch", "learningRate"];
const METHOD: SettingKey[] = ["preset", "method", "scheme"];
const NETWORK: SettingKey[] = ["network", "hidden", "branches", "inputs", "lastLayer"];
/** A setting that no other group names lands here. */
const ADVANCED = SETTING_KEYS.filter((key) => ![...FIRST, ...METHOD, ...NETWORK].includes(key));

/** Formulas written with sums, and with no single coordinate, hold in any dimension. */
const holdsInAnyDimension = ({ terminal, driver }: Problem): boolean =>
  /sum|mean/i.test(terminal) && !/x_?\{?\d/i.test(terminal + driver);

export function SettingsPanel(): ReactElement {
  const experiment = useExperiment((state) => state.resolved.experiment);
  const editing = useEditor(({ draft }) => Boolean(draft));
  const { trains, settings } = methodOf(experiment);
  const equation: ControlKey[] = [
    "nu",
    "T",
    ...(holdsInAnyDimension(experiment.problem) ? (["dimension"] as const) : []),
    "window",
  ];
  const controls = (keys: ControlKey[]): ReactElement[] =>
    keys
      .filter((key) => isProblemNumber(key) || settings.includes(key) || (trains && key === "preset"))
      .map((key) => <Setting key={key} name={key} />);
  const group = (title: string, keys: ControlKey[], open = false): ReactElement | false =>
    controls(keys).length > 0 && (
      <details open={open}>
        <summary>{title}</summary>
        {controls(keys)}
      </details>
    );

  return (
    <section className="settings" aria-label="Settings">
      <OlderVersion />
      <Picked />
      {controls(FIRST)}
      {group("Preset and method", METHOD, !trains)}
      {!editing && group("Equation", equation, !trains)}
      {group("Network", NETWORK)}
      {group("Advanced", ADVANCED)}
      <Credits />
    </section>
  );
}
