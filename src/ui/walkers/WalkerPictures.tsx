import { use, useMemo, useState, type ReactElement, type ReactNode } from "react";
import { alikeCoordinates } from "../../experiment/walker-summary.ts";
import { range } from "../../numerics/vectors.ts";
import { usePlayback } from "../app.ts";
import { Options } from "../controls/Options.tsx";
import { describeGrid, GRID_SIDE, wordsOf } from "../labels.ts";
import { Enlarged } from "../plots/large-type.ts";
import { useRecord, type Scene } from "../solve/scene.ts";
import { extentOf } from "./walker-figures.ts";
import { BeadsPlot, DensityPlot, SpreadPlot } from "./walker-plots.tsx";
import "../styles/walkers.css";

function Card({ children }: { children: ReactNode }): ReactElement {
  return (
    <section className="card walkers" aria-label="Walkers">
      <div className="plot-heading">
        <h2>Walkers</h2>
      </div>
      {children}
    </section>
  );
}

/** The wave away from the slices, as its walkers show it at the playhead. */
export default function WalkerPictures({ scene }: { scene: Scene }): ReactElement {
  const { problem } = scene.experiment;
  const { dimension } = problem;
  const frames = useRecord(scene, (record) => record.frames);
  const playhead = usePlayback((state) => state.j);
  const [wanted, setWanted] = useState(0);
  const enlarged = use(Enlarged);
  const picked = wanted < dimension ? wanted : 0;
  const groups = useMemo(() => alikeCoordinates(problem), [problem]);
  const group = groups.findIndex((members) => members.includes(picked));
  const steps = useMemo(
    () => (frames ?? []).flatMap(({ j, t, walkers }) => (walkers ? [{ j, t, ...walkers }] : [])),
    [frames],
  );
  const history = useMemo(() => steps.map(({ t, spreads }) => ({ t, ...spreads[group] })), [steps, group]);
  const extent = useMemo(() => extentOf(steps.flatMap(({ spreads }) => spreads)), [steps]);
  if (steps.length === 0)
    return (
      <Card>
        <p className="walkers-note">Run shows where the particles are.</p>
      </Card>
    );

  // Step M has no walkers, so the one after it stands in.
  const at = Math.max(
    0,
    steps.findLastIndex(({ j }) => j >= playhead),
  );
  const shown = { name: `x${picked + 1}`, history, now: history[at] };
  if (!enlarged)
    return (
      <Card>
        <div className="walker-plots">
          <DensityPlot {...shown} />
        </div>
      </Card>
    );

  const alike = groups[group].length;
  const picker = (
    <select aria-label="Coordinate" value={picked} onChange={({ target }) => setWanted(Number(target.value))}>
      <Options of={range(dimension).map((k) => [String(k), `x${k + 1}`])} />
    </select>
  );
  return (
    <Card>
      <div className="walker-plots">
        <DensityPlot {...shown} picker={picker} />
        <SpreadPlot {...shown} T={problem.T} />
        <BeadsPlot beads={steps[at].beads} t={steps[at].t} picked={picked} extent={extent} />
      </div>
      <p className="help">
        Walkers are random points spread as |{wordsOf(problem).wave}|², not the paths of particles. A grid of{" "}
        {GRID_SIDE} a side would need {describeGrid(dimension)} points. Dotted: after the first step.
        {alike > 1 && ` All ${alike} like coordinates are counted.`}
      </p>
    </Card>
  );
}
