import type { ReactElement } from "react";
import { TUNNELLING_RUN, unitsOf } from "../../../course/lesson-runs.ts";
import { resolveExperiment } from "../../../experiment/resolve.ts";
import { modulus } from "../../../formula/wave.ts";
import { domainOf } from "../../../problem/domain.ts";
import { sharePast } from "../../../problem/physics/observables.ts";
import { potentialAt } from "../../../problem/physics/potential-profile.ts";
import { slicePositions } from "../../../problem/slices.ts";
import { valuesAt } from "../../../solver/packets/network.ts";
import { Slider } from "../../controls/Slider.tsx";
import { formatNumber } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import { WAVE_STYLES } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { bundle, coordinates, dots, line } from "../../plots/traces.ts";
import type { FigureProps, Lesson } from "../lesson.ts";
import { useLessonRun } from "../recording.ts";
import { Training } from "../Training.tsx";

const { problem: PROBLEM } = resolveExperiment(TUNNELLING_RUN).experiment;
const X = [...slicePositions(PROBLEM)];
const POINTS = { dimension: 1, x: Float64Array.from(X) };
const POTENTIAL = potentialAt(PROBLEM, 0).slices[0].re;
const BARRIER = POTENTIAL.map((value) => value / Math.max(...POTENTIAL));
/** Before the packet meets the barrier. */
const EARLY = 0.1;

interface Scene {
  elapsed: number;
}

function LiveFigure({ scene: { elapsed }, set }: FigureProps<Scene>): ReactElement {
  const palette = usePalette();
  const { frames, fraction, results } = useLessonRun(TUNNELLING_RUN);
  // The first frame is G itself, and has no units.
  const past = frames.slice(1).filter(({ t }, n) => n === 0 || PROBLEM.T - t <= elapsed + 1e-9);
  const frame = past.at(-1);
  const units = frame ? unitsOf(frame) : [];
  const counts = coordinates(past, (step) => [PROBLEM.T - step.t, unitsOf(step).length]);
  const styles = {
    sum: WAVE_STYLES.estimate(palette),
    unit: { colour: palette.series[1], width: 1 },
    barrier: { colour: palette.potential, width: 2 },
  };
  const summary = frame
    ? `The network has ${units.length} ${units.length === 1 ? "unit" : "units"}, and ${(100 * (sharePast(PROBLEM, frame.estimate, 0) ?? 0)).toFixed(1)}% of the mass is right of 0.`
    : "Choosing the time step…";
  return (
    <>
      <div className="figures">
        <Chart
          title="The wave and its units"
          name="units"
          legend={[
            ["|u|", styles.sum],
            ["Each unit", styles.unit],
            ["Barrier’s shape", styles.barrier],
          ]}
          description={`The modulus of the wave, and of each unit in it. ${summary}`}
          everyMs={100}
          figure={() => ({
            data: [
              line("Barrier", X, BARRIER, styles.barrier),
              bundle(
                "Units",
                units.map((unit) => [X, [...modulus(valuesAt([unit], domainOf(PROBLEM), POINTS))]]),
                styles.unit,
              ),
              line("|u|", X, frame ? modulus(frame.estimate.slices[0]) : [], styles.sum),
            ],
            x: { title: "x" },
            y: { range: [0, 1.3] },
          })}
        />
        <Chart
          title="Units so far"
          name="count"
          description={`The number of units over time. ${summary}`}
          everyMs={100}
          figure={() => ({
            data: [
              line("Units", ...counts, styles.sum),
              dots("Now", counts[0].slice(-1), [units.length], { color: palette.estimate, size: 12 }),
            ],
            x: { title: "time T − t", range: [0, 1.03 * PROBLEM.T] },
            y: { range: [0, Math.max(25, units.length + 1)] },
          })}
        />
      </div>
      <p className="readout">
        <b>{summary}</b> {results?.verdict.summary}
      </p>
      <div className="sliders">
        <Slider
          label="Time T − t"
          value={elapsed}
          range={[0, PROBLEM.T, 0.02]}
          text={formatNumber(elapsed)}
          onChange={(to) => set({ elapsed: to })}
        />
        {!results && <Training fraction={fraction} />}
      </div>
    </>
  );
}

export const lesson: Lesson<Scene> = {
  title: "A network that grows",
  LiveFigure,
  opening: { elapsed: EARLY },
  beats: [
    {
      say: "A wave packet u heads for a barrier about as high as its energy.",
    },
    {
      say: "Our network makes u a sum of simple packets, its units, and so far one is enough.",
      reveal: ["count", "Units", "Each unit", "readout"],
    },
    {
      say: "Each time step moves and reshapes the units, and adds one where the fit still misses.",
      set: { elapsed: 0.25 * PROBLEM.T },
    },
    {
      say: "Units have phases, so they can cancel, and one may be taller than u.",
      set: { elapsed: 0.5 * PROBLEM.T },
    },
  ],
  question: "The barrier is splitting the packet in two. How many units will there be at the end?",
  answer:
    "About twenty. The barrier favours fast waves, so neither part keeps a unit’s shape. 55% gets through.",
  answerScene: { elapsed: PROBLEM.T },
  experiment: TUNNELLING_RUN,
};
