import type { ComponentProps, ReactElement, ReactNode } from "react";
import type { LineStyle } from "./figure.ts";
import { Legend } from "./Legend.tsx";
import { Plot } from "./Plot.tsx";
import { PlotCard } from "./PlotCard.tsx";

interface Props extends ComponentProps<typeof Plot> {
  title: ReactNode;
  legend?: [label: string, style: LineStyle][];
}

/** A plot in its card, with a title and a legend. */
export function Chart({ title, legend, ...plot }: Props): ReactElement {
  return (
    <PlotCard title={title} aside={legend && <Legend entries={legend} />}>
      <Plot {...plot} />
    </PlotCard>
  );
}
