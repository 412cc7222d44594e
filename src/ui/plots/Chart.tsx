import { useContext, type ComponentProps, type ReactElement, type ReactNode } from "react";
import { Legend } from "./Legend.tsx";
import type { LineStyle } from "./line-styles.ts";
import { Plot } from "./Plot.tsx";
import { Withheld, withhold } from "./withheld.ts";

interface Props extends ComponentProps<typeof Plot> {
  title: ReactNode;
  legend?: [label: string, style: LineStyle][];
  /** A figure or controls, beside the title. */
  aside?: ReactNode;
}

/** A plot in its card. */
export function Chart({ title, legend, aside, ...plot }: Props): ReactElement {
  const withheld = useContext(Withheld);
  const figure = withheld.length ? () => withhold(plot.figure(), withheld) : plot.figure;
  return (
    <div className="card plot-card" data-faint={withheld.includes(plot.name) || undefined}>
      <div className="plot-heading">
        <h2>{title}</h2>
        {legend && <Legend entries={legend} />}
        {aside && <div className="plot-aside">{aside}</div>}
      </div>
      <Plot {...plot} figure={figure} />
    </div>
  );
}
