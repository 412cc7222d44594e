import type { ComponentProps, ReactElement, ReactNode } from "react";
import { Legend } from "./Legend.tsx";
import type { LineStyle } from "./line-styles.ts";
import { Plot } from "./Plot.tsx";

interface Props extends ComponentProps<typeof Plot> {
  title: ReactNode;
  legend?: [label: string, style: LineStyle][];
  /** A figure or controls, beside the title. */
  aside?: ReactNode;
}

/** A plot in its card. */
export function Chart({ title, legend, aside, ...plot }: Props): ReactElement {
  return (
    <div className="card plot-card">
      <div className="plot-heading">
        <h2>{title}</h2>
        {legend && <Legend entries={legend} />}
        {aside && <div className="plot-aside">{aside}</div>}
      </div>
      <Plot {...plot} />
    </div>
  );
}
