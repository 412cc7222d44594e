import { useState, type KeyboardEvent, type PointerEvent, type ReactElement } from "react";
import { toDigits } from "../../numerics/rounding.ts";
import { clamp } from "../../numerics/vectors.ts";
import { domainOf, middleOf } from "../../problem/domain.ts";
import { coordinateName } from "../../problem/formulas.ts";
import { sharePast } from "../../problem/physics/observables.ts";
import type { Problem } from "../../problem/problem.ts";
import type { Curves } from "../../problem/slices.ts";
import { setView, useView } from "../app.ts";
import { formatNumber } from "../labels.ts";

/** Where a plot's axes lie, in pixels, and the positions at their ends, which a zoom changes. */
export type PlotArea = Record<"left" | "top" | "width" | "height" | "from" | "to", number>;

/** The marker stops at round positions, at least this many across the window. */
const FEWEST_STOPS = 100;
const STOPS_MOVED: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};
/** Past this share of the axis, the label goes on the marker's left. */
const FLIP_AT = 0.75;

interface Props {
  problem: Problem;
  wave: Curves;
  area: PlotArea;
}

/** A line to drag along a plot, labelled with the share of the mass on its right. */
export function Marker({ problem, wave, area }: Props): ReactElement | null {
  const domain = domainOf(problem);
  const { low, high } = domain;
  const linked = useView(({ marker }) => marker);
  // The link is written when a drag ends, since browsers limit how often the address may change.
  const [dragged, setDragged] = useState<number>();
  const position =
    dragged ?? (linked !== undefined && linked >= low && linked <= high ? linked : middleOf(domain));
  const share = sharePast(problem, wave, position);
  const along = (position - area.from) / (area.to - area.from);
  if (share === undefined || along < 0 || along > 1) return null;

  const step = 10 ** Math.floor(Math.log10((high - low) / FEWEST_STOPS));
  const nearestStop = (x: number): number =>
    clamp(toDigits(Math.round(x / step) * step, 12), Math.max(low, area.from), Math.min(high, area.to));
  const drag = ({ currentTarget, clientX, pointerId }: PointerEvent<HTMLElement>): void => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const start = (currentTarget.parentElement as HTMLElement).getBoundingClientRect().left + area.left;
    setDragged(nearestStop(area.from + ((clientX - start) / area.width) * (area.to - area.from)));
  };
  const drop = (): void => {
    if (dragged !== undefined) setView({ marker: dragged });
    setDragged(undefined);
  };
  const press = (event: KeyboardEvent): void => {
    const stops = STOPS_MOVED[event.key];
    if (stops === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    setDragged(nearestStop(position + stops * step));
  };
  const percent = `${(100 * share).toFixed(1)}%`;
  const reading = `${percent} of the mass is past ${problem.dimension === 1 ? coordinateName(problem) : "x1"} = ${formatNumber(position)}`;
  return (
    <div
      className="wave-marker"
      data-flipped={along > FLIP_AT}
      style={{ left: area.left + along * area.width, top: area.top, height: area.height }}
      role="slider"
      tabIndex={0}
      aria-label="Marker"
      aria-valuemin={low}
      aria-valuemax={high}
      aria-valuenow={position}
      aria-valuetext={reading}
      title={`${reading}. Drag to move the marker.`}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onLostPointerCapture={drop}
      onKeyDown={press}
      onKeyUp={drop}
      onBlur={drop}
    >
      <span>{percent} →</span>
    </div>
  );
}
