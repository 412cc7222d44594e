import { useCallback, useState, type ComponentProps, type ReactElement, type ReactNode } from "react";
import type { PlotlyHTMLElement } from "plotly.js";
import { same } from "../../experiment/same.ts";
import { Plot } from "../plots/Plot.tsx";
import { Marker, type PlotArea } from "./Marker.tsx";

interface Props extends ComponentProps<typeof Plot> {
  title: ReactNode;
  aside?: ReactNode;
  /** The wave that a marker on this plot reads, if it has one. */
  marked?: Omit<ComponentProps<typeof Marker>, "area">;
}

function areaOf(element: PlotlyHTMLElement): PlotArea {
  // Plotly lays this rectangle over the axes, to catch drags.
  const cover = element.querySelector(".nsewdrag");
  const [left, top, width, height] = ["x", "y", "width", "height"].map((key) =>
    Number(cover?.getAttribute(key)),
  );
  const [from, to] = element.layout.xaxis.range as number[];
  return { left, top, width, height, from, to };
}

export function WaveCard({ title, aside, marked, ...plot }: Props): ReactElement {
  const [area, setArea] = useState<PlotArea>();
  const measure = useCallback((element: PlotlyHTMLElement) => {
    const now = areaOf(element);
    setArea((before) => (same(before, now) ? before : now));
  }, []);
  return (
    <div className="card plot-card wave-card">
      <div className="plot-heading">
        <h2>{title}</h2>
        {aside && <div className="plot-aside">{aside}</div>}
      </div>
      <div className="wave-frame">
        <Plot {...plot} onDrawn={marked && measure} />
        {marked && area && <Marker {...marked} area={area} />}
      </div>
    </div>
  );
}
