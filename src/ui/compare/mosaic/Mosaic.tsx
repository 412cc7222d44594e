import { Pause, Play } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { create } from "zustand";
import { showsReal } from "../../../problem/physics/classical.ts";
import { isForward } from "../../../problem/problem.ts";
import type { Row } from "../../../state/compare/plan.ts";
import { usePlaying } from "../../controls/playing.ts";
import { Segmented } from "../../controls/Segmented.tsx";
import { axisTitleOf, wordsOf } from "../../labels.ts";
import { drawings } from "../../plots/drawing.ts";
import { Legend } from "../../plots/Legend.tsx";
import { seriesStyle, WAVE_STYLES, type LineStyle } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { describeLossAxis, mosaicFigure, type MosaicView } from "./draw-mosaic.ts";
import { gridColumns, sharedDecades, type Part } from "./mosaic-cells.ts";
import { MosaicCell } from "./MosaicCell.tsx";
import { MosaicOverlay } from "./MosaicOverlay.tsx";
import { useCells } from "./use-cells.ts";

/** The time bar plays the walk in three seconds. */
const TICKS = 60;
const TICK_MS = 50;

/** These outlast the screen, so that the overlay is still there after a look at one run in Solve. */
const useChoices = create<{ part: Part; pickedKeys: string[] }>(() => ({ part: "re", pickedKeys: [] }));

const toggle = (key: string): void =>
  useChoices.setState(({ pickedKeys: old }) => ({
    pickedKeys: old.includes(key) ? old.filter((other) => other !== key) : [...old, key],
  }));

/** A small live plot for each run of a sweep, on one time bar. */
export function Mosaic({ rows }: { rows: Row[] }): ReactElement {
  const palette = usePalette();
  const grid = useRef<HTMLDivElement>(null);
  const { keys, cells } = useCells(rows);
  const { part: chosenPart, pickedKeys } = useChoices();
  const real = rows.every(({ experiment }) => showsReal(experiment.problem));
  const part = real ? "re" : chosenPart;
  const picked = pickedKeys.map((key) => keys.indexOf(key)).filter((n) => n >= 0);

  // Until the bar is moved it stays at the end of the walk, where a running cell shows its latest step.
  const { position, playing, hold, play } = usePlaying(TICKS, TICK_MS, false);
  const [moved, setMoved] = useState(false);
  const tick = moved ? position : TICKS;
  const { problem } = rows[0].experiment;
  const onClock = (ticks: number): number => (isForward(problem) ? ticks : TICKS - ticks);

  const [low, high] = sharedDecades(cells) ?? [];
  const view = useMemo(
    (): MosaicView => ({
      walked: tick / TICKS,
      part,
      decades: low === undefined || high === undefined ? undefined : [low, high],
    }),
    [tick, part, low, high],
  );
  const columns = useMemo(() => gridColumns(rows), [rows]);
  useEffect(() => void drawings.set(grid.current as HTMLDivElement, mosaicFigure(cells, view, columns)));

  const { wave } = wordsOf(problem);
  const parts = { re: real ? wave : `Re ${wave}`, im: `Im ${wave}`, modulus: `|${wave}|` };
  const widest = rows
    .map((row) => row.experiment.problem)
    .reduce((a, b) => (b.dimension > a.dimension ? b : a));
  const across = widest.dimension > 1 ? `, against ${axisTitleOf(widest, 0)}` : "";
  // An imported list holds each run's last wave, and no reference.
  const onlyLastWaves = rows.every(({ run, failure, trail }) =>
    run ? run.frames.length === 1 : failure && !trail,
  );
  const legend: [string, LineStyle][] = [["Estimate", WAVE_STYLES.estimate(palette)]];
  if (!onlyLastWaves) legend.push(["Reference", WAVE_STYLES.reference(palette)]);
  if (cells.some(({ frames, failed }) => frames.length === 0 && !failed))
    legend.push(["Start", WAVE_STYLES.terminal(palette)]);
  if (view.decades) legend.push([describeLossAxis(view.decades), { colour: palette.loss }]);

  return (
    <>
      <section className="card plot-card mosaic" aria-label="All runs">
        <div className="plot-heading">
          <h2 data-title={`All runs: ${parts[part]}${across}`}>
            All runs{across} <small>Click plots to overlay them</small>
          </h2>
          <Legend entries={legend} />
          {!real && (
            <Segmented
              small
              label="Part of the wave"
              options={parts}
              value={part}
              onChange={(part) => useChoices.setState({ part })}
            />
          )}
        </div>
        <div
          ref={grid}
          className="mosaic-grid"
          data-plot="mosaic"
          style={
            columns
              ? { gridTemplateColumns: `repeat(${columns}, minmax(var(--cell-width), 1fr))` }
              : undefined
          }
        >
          {cells.map((cell, n) => (
            <MosaicCell
              key={n}
              runKey={keys[n]}
              colour={picked.includes(n) ? seriesStyle(picked.indexOf(n), palette).colour : undefined}
              onToggle={toggle}
              {...{ cell, view, palette }}
            />
          ))}
        </div>
        {!onlyLastWaves && (
          <div className="time-bar">
            <button
              className="icon"
              aria-label={playing ? "Hold all runs" : "Play all runs"}
              onClick={() => {
                setMoved(true);
                if (playing) hold(tick);
                else play(tick < TICKS ? tick : 0);
              }}
            >
              {playing ? <Pause /> : <Play />}
            </button>
            <span>0</span>
            <input
              type="range"
              aria-label="Time in all runs"
              aria-valuetext={`${(onClock(tick) / TICKS).toFixed(2)} T`}
              min={0}
              max={TICKS}
              value={onClock(tick)}
              onChange={({ target }) => {
                setMoved(true);
                hold(onClock(Number(target.value)));
              }}
            />
            <var>T</var>
          </div>
        )}
      </section>
      {picked.length > 0 && (
        <MosaicOverlay
          picked={picked.map((n) => ({ row: rows[n], cell: cells[n] }))}
          view={view}
          partName={parts[part]}
          onClear={() => useChoices.setState({ pickedKeys: [] })}
        />
      )}
    </>
  );
}
