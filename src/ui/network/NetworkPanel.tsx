import {
  use,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from "react";
import { indexOfLeast } from "../../numerics/vectors.ts";
import { showsReal } from "../../problem/physics/classical.ts";
import { useRun } from "../app.ts";
import { CanvasPlot } from "../plots/CanvasPlot.tsx";
import { mustGiveWay } from "../plots/draw-queue.ts";
import type { Surface } from "../plots/drawing.ts";
import { Enlarged } from "../plots/large-type.ts";
import type { Scene } from "../solve/scene.ts";
import { axesOf } from "../waves/real/axes.ts";
import { choosePicture, scalesOf } from "./choose-picture.ts";
import { notice, type Picture } from "./picture.ts";
import { useLit, useMoment, useSubject } from "./use-network.ts";
import "./network.css";

const LOADING = notice("", ["Loading the network…"]);
/** The picture is made at most this often, and rests this many times as long as it took to make. */
const PACE = { everyMs: 50, rest: 25 };
const ARROWS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

const light = (unit?: number): void => useLit.setState({ unit });

function usePicture(scene: Scene): Picture {
  const { slice, sketched } = scene;
  const enlarged = use(Enlarged);
  const subject = useSubject(scene);
  const moment = useMoment(scene);
  const reference = scene.preview.reference?.curves;
  const extent = showsReal(scene.experiment.problem) ? axesOf(scene).u : undefined;
  const scales = useMemo(() => subject && scalesOf(subject, reference, extent), [subject, reference, extent]);
  const [picture, setPicture] = useState(LOADING);
  const due = useRef(0);
  useEffect(() => {
    if (!subject || !scales) return;
    let timer = setTimeout(function make() {
      if (mustGiveWay()) {
        timer = setTimeout(make, PACE.everyMs);
        return;
      }
      const start = performance.now();
      const frames = sketched ? [] : (useRun.getState().record?.frames ?? []);
      setPicture(choosePicture(subject, scales, slice, moment, frames, enlarged));
      due.current =
        start + Math.max(PACE.everyMs, PACE.rest * Math.min(PACE.everyMs, performance.now() - start));
    }, due.current - performance.now());
    return () => clearTimeout(timer);
  }, [subject, scales, slice, moment, sketched, enlarged]);
  return picture;
}

/** The network at the playhead. Pointing at a unit, or choosing it by the arrow keys, lights its share of the wave. */
export default function NetworkPanel({ scene }: { scene: Scene }): ReactElement {
  const picture = usePicture(scene);
  const { units } = picture;
  const lit = useLit((state) => state.unit);
  const at = units.findIndex(({ id }) => id === lit);
  const draw = useCallback((surface: Surface) => picture.draw(surface, lit), [picture, lit]);
  useEffect(() => () => light(), [scene.experiment]);

  function point({ currentTarget, clientX, clientY }: PointerEvent): void {
    const box = currentTarget.getBoundingClientRect();
    const gaps = units.map(({ centre }) => {
      const [x, y] = centre(box);
      return Math.hypot(box.x + x - clientX, box.y + y - clientY);
    });
    light(units[indexOfLeast(gaps)]?.id);
  }

  function press(event: KeyboardEvent): void {
    if (event.key === "Escape" && at >= 0) {
      // This press is spent, so an enlarged panel stays so.
      event.preventDefault();
      light();
    }
    if (!(event.key in ARROWS) || units.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    light(units.at(at < 0 ? 0 : (at + ARROWS[event.key]) % units.length)?.id);
  }

  const hint = units.length > 0 ? " The arrow keys light each one’s share of the wave." : "";
  return (
    <div className="card plot-card network">
      <div className="plot-heading">
        <h2>Network</h2>
        <span className="network-summary">
          {at < 0 && picture.summary}
          <b aria-live="polite">{units[at]?.label}</b>
        </span>
      </div>
      <CanvasPlot
        name="network"
        description={`Network. ${picture.description}${hint}`}
        draw={draw}
        tabIndex={units.length > 0 ? 0 : undefined}
        onPointerMove={point}
        onPointerDown={point}
        // A finger leaves as soon as it lifts, so its unit stays lit until the focus moves.
        onPointerLeave={({ pointerType }) => pointerType !== "touch" && light()}
        onKeyDown={press}
        onBlur={() => light()}
      />
    </div>
  );
}
