import { useRef, type ComponentProps, type ReactElement, type ReactNode } from "react";
import { domainOf } from "../../../problem/domain.ts";
import { CanvasPlot } from "../../plots/CanvasPlot.tsx";
import { useTextSize } from "../../plots/large-type.ts";
import { useSize } from "../../plots/use-size.ts";
import { Marker } from "../Marker.tsx";
import { roomIn, squareIn } from "./picture.ts";
import "../waves.css";

interface Props extends Pick<ComponentProps<typeof CanvasPlot>, "name" | "description" | "draw"> {
  title: ReactNode;
  aside?: ReactNode;
  /** The wave that a marker on a square picture reads, if it has one. */
  marked?: Omit<ComponentProps<typeof Marker>, "area">;
}

export function PictureCard({ title, aside, marked, ...plot }: Props): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const textSize = useTextSize();
  const domain = marked && domainOf(marked.problem);
  const area = size &&
    domain && { ...squareIn(roomIn({ ...size, textSize })), from: domain.low, to: domain.high };
  return (
    <div className="card plot-card wave-card">
      <div className="plot-heading">
        <h2>{title}</h2>
        {aside && <div className="plot-aside">{aside}</div>}
      </div>
      <div ref={frame} className="wave-frame">
        <CanvasPlot {...plot} />
        {marked && area && <Marker {...marked} area={area} />}
      </div>
    </div>
  );
}
