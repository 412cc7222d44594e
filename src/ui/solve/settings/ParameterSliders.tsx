import { Undo2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import { parameterTex } from "../../../formula/emit/tex.ts";
import { valueOfParameter, type Parameter, type Quantity } from "../../../problem/problem.ts";
import { quantityText } from "../../../state/experiment/draft.ts";
import { isCount, sliderRange } from "../../../state/experiment/slider-range.ts";
import { useExperiment } from "../../app.ts";
import { Tex } from "../../controls/Tex.tsx";
import { formatNumber } from "../../labels.ts";
import { slideParameter, useSliding } from "../stage/previews.ts";

interface Props {
  name: string;
  parameter: Parameter;
  /** Its value as it was written, which may be a formula. */
  written?: Quantity;
  /** Must it stay a whole number? */
  counts: boolean;
}

function ParameterSlider({ name, parameter, written, counts }: Props): ReactElement {
  const value = valueOfParameter(parameter);
  // Ends that follow from the value hold still for as long as it is the slider that sets it.
  const [slid, setSlid] = useState<{ from: number; formula?: string; values: number[] }>();
  const own = slid?.values.includes(value) && typeof written !== "string" ? slid : undefined;
  const from = own?.from ?? value;
  const formula = own?.formula ?? (typeof written === "string" ? written : undefined);
  const range = sliderRange(typeof parameter === "object" ? { ...parameter, value: from } : from, counts);
  const slide = (to: number): void => {
    // The old value stays if the new one is refused.
    setSlid({ from, formula, values: [value, to] });
    slideParameter(name, to);
  };
  return (
    <div className="parameter">
      <Tex>{parameterTex(name)}</Tex>
      <input
        type="range"
        aria-label={name}
        aria-valuetext={quantityText(value)}
        {...range}
        value={value}
        onChange={({ target }) => slide(Number(target.value))}
      />
      <span className="parameter-value" title={quantityText(written ?? value)}>
        {formatNumber(value)}
      </span>
      {own?.formula && (
        <button
          className="icon tiny"
          aria-label={`Back to ${name} = ${own.formula}`}
          title={`Back to ${own.formula}`}
          onClick={() => slideParameter(name, own.formula as string)}
        >
          <Undo2 />
        </button>
      )}
    </div>
  );
}

/** A slider for each of the problem's parameters. */
export function ParameterSliders(): ReactElement | null {
  const onPanel = useExperiment((state) => state.resolved);
  const { problem } = (useSliding((state) => state.trial) ?? onPanel).experiment;
  const { parameters, writtenAs } = problem;
  if (!parameters) return null;
  const formulas = new Map(Object.entries(writtenAs?.parameters ?? {}));
  return (
    <div className="parameters" role="group" aria-label="Parameters">
      {Object.entries(parameters).map(([name, parameter]) => (
        <ParameterSlider
          key={name}
          name={name}
          parameter={parameter}
          counts={isCount(problem, name)}
          written={valueOfParameter(formulas.get(name) ?? parameter)}
        />
      ))}
    </div>
  );
}
