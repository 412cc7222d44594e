import { useMemo, useState, type ReactElement } from "react";
import { alikeCoordinates } from "../../experiment/walker-summary.ts";
import { range } from "../../numerics/vectors.ts";
import { usePlayback } from "../app.ts";
import { Options } from "../controls/Options.tsx";
import { describeGrid, GRID_SIDE, wordsOf } from "../labels.ts";
import { useRecord, type Scene } from "../solve/scene.ts";
import { ScrollCue } from "./ScrollCue.tsx";
import { extentOf } from "./walker-figures.ts";
import { BeadsPlot, DensityPlot, SpreadPlot } from "./walker-plots.tsx";
import "../styles/walkers.css";

/** The wave away from the slices, as its walkers show it at the playhead. */
export default function WalkerPictures({ scene }: { scene: Scene }): ReactElement | null {
  const { problem } = scene.experiment;
  const { dimension } = problem;
  const frames = useRecord(scene, (record) => record.frames);
  const playhead = usePlayback((state) => state.j);
  const [wanted, setWanted] = useState(0);
  const [section, setSection] = useState<HTMLElement | null>(null);
  const picked = wanted < dimension ? wanted : 0;
  const groups = useMemo(() => alikeCoordinates(problem), [problem]);
  const group = groups.findIndex((members) => members.includes(picked));
  const steps = useMemo(
    () => (frames ?? []).flatMap(({ j, t, walkers }) => (walkers ? [{ j, t, ...walkers }] : [])),
    [frames],
  );
  const history = useMemo(() => steps.map(({ t, spreads }) => ({ t, ...spreads[group] })), [steps, group]);
  const extent = useMemo(() => extentOf(steps.flatMap(({ spreads }) => spreads)), [steps]);
  if (steps.length === 0) return null;

  // Step M has no walkers, so the one after it stands in.
  const at = Math.max(
    0,
    steps.findLastIndex(({ j }) => j >= playhead),
  );
  const shown = { name: `x${picked + 1}`, history, now: history[at] };
  const alike = groups[group].length;
  const picker = (
    <select aria-label="Coordinate" value={picked} onChange={({ target }) => setWanted(Number(target.value))}>
      <Options of={range(dimension).map((k) => [String(k), `x${k + 1}`])} />
    </select>
  );
  return (
    <>
      <section ref={setSection} className="walkers" aria-label="Walkers">
        <div className="walker-plots">
          <DensityPlot {...shown} picker={picker} />
          <SpreadPlot {...shown} T={problem.T} />
          <BeadsPlot beads={steps[at].beads} t={steps[at].t} picked={picked} extent={extent} />
        </div>
        <p className="help">
          A grid of {GRID_SIDE} points a side would need {describeGrid(dimension)} points. These pictures come
          from walkers: random points spread as |{wordsOf(problem).wave}|², whose jumps are not the paths of
          particles. The dotted density is that after the first step.
          {alike > 1 &&
            ` The formulas treat ${alike} coordinates alike, so the density and spread count them all.`}
        </p>
      </section>
      {section && <ScrollCue target={section} />}
    </>
  );
}
