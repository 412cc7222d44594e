import { useMemo, type ReactElement } from "react";
import {
  freeDensity,
  killedShare,
  pathsNearWall,
  WALL,
  WALL_RUNS,
  type Wall,
} from "../../../course/lesson-runs.ts";
import { curveOf } from "../../../course/paths.ts";
import { modulus } from "../../../formula/wave.ts";
import { across, indexOfLeast, range } from "../../../numerics/vectors.ts";
import { Segmented } from "../../controls/Segmented.tsx";
import { Slider } from "../../controls/Slider.tsx";
import { formatNumber } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import { WAVE_STYLES } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { bundle, dots, line } from "../../plots/traces.ts";
import type { FigureProps, Lesson } from "../lesson.ts";
import { useLessonRun } from "../recording.ts";

const WALLS = { dirichlet: "Kill paths (Dirichlet)", neumann: "Reflect paths (Neumann)" };
const DRAWN = 30;
const ACROSS = { title: "x", range: [-1.05 * WALL, 1.05 * WALL] };

/** The first path to touch the wall, which is drawn boldly under both rules. */
function firstToTouch(): number {
  const { lives, times } = pathsNearWall("dirichlet");
  return lives.findIndex((life) => life < times.length);
}

interface Scene {
  wall: Wall;
  elapsed: number;
}

function LiveFigure({ scene: { wall, elapsed }, set }: FigureProps<Scene>): ReactElement {
  const palette = usePalette();
  const paths = useMemo(() => pathsNearWall(wall), [wall]);
  const bold = useMemo(() => firstToTouch(), []);
  const [boldTimes, boldPlaces] = curveOf(paths, bold);
  const { frames } = useLessonRun(WALL_RUNS[wall]);
  const frame = frames.at(indexOfLeast(frames.map(({ t }) => Math.abs(1 - t - elapsed))));
  const shown = 1 - (frame?.t ?? 1);
  const density = frame ? [...modulus(frame.estimate.slices[0])].map((size) => size ** 2) : [];
  const X = frame ? across(WALL, density.length) : [];
  const curves = range(DRAWN).map((path) => curveOf(paths, path));
  const killed = curves.filter((_, path) => paths.lives[path] < paths.times.length);
  const ends = (axis: number): number[] => killed.map((curve) => curve[axis][curve[axis].length - 1]);
  const walls = (top: number): ReturnType<typeof bundle> =>
    bundle(
      "Walls",
      [-WALL, WALL].map((x) => [
        [x, x],
        [0, top],
      ]),
      { colour: palette.muted, width: 3 },
    );
  const styles = {
    run: WAVE_STYLES.estimate(palette),
    free: { colour: palette.muted, dash: "dash" } as const,
  };
  const fate = killed.length
    ? `Of ${paths.lives.length} paths, ${(100 * killedShare(paths)).toFixed(0)}% are killed.`
    : "No path is killed.";
  const summary = frame
    ? `At the right wall |u|² is ${density[density.length - 1].toFixed(2)}, and with no wall it would be ${freeDensity(WALL, shown).toFixed(2)}.`
    : "Solving…";
  return (
    <>
      <div className="figures">
        <Chart
          title="Paths from x = 2"
          name="paths"
          description={`Paths that start near a wall. ${fate}`}
          figure={() => ({
            data: [
              bundle(
                "Paths",
                curves.map(([times, x]) => [x, times]),
                { colour: palette.ink, width: 1, opacity: 0.3 },
              ),
              walls(1),
              line("One path", boldPlaces, boldTimes, { colour: palette.series[2], width: 2.5 }),
              dots("Killed", ends(1), ends(0), { color: palette.error, size: 9, symbol: "x" }),
            ],
            x: ACROSS,
            y: { title: "time s", range: [0, 1] },
          })}
        />
        <Chart
          title="A packet meets the wall: |u|²"
          name="density"
          legend={[
            ["Solved here", styles.run],
            ["No walls", styles.free],
          ]}
          description={`The packet’s density, with walls and without. ${summary}`}
          everyMs={60}
          figure={() => ({
            data: [
              walls(2),
              line(
                "No walls",
                X,
                X.map((x) => freeDensity(x, shown)),
                styles.free,
              ),
              line("Solved here", X, density, styles.run),
            ],
            x: ACROSS,
            y: { range: [0, 2] },
          })}
        />
      </div>
      <p className="readout">
        <b>{summary}</b> {fate}
      </p>
      <div className="sliders">
        <Segmented label="Walls" options={WALLS} value={wall} onChange={(to) => set({ wall: to })} />
        <Slider
          label="Time T − t"
          value={elapsed}
          range={[0, 1, 0.02]}
          text={formatNumber(elapsed)}
          onChange={(to) => set({ elapsed: to })}
        />
      </div>
    </>
  );
}

export const lesson: Lesson<Scene> = {
  title: "Walls",
  LiveFigure,
  opening: { wall: "dirichlet", elapsed: 0 },
  beats: [
    {
      say: "The paper works in all of space, but we can add a wall as a rule for the paths: kill each one that touches it.",
    },
    {
      say: "Now send a wave packet u towards that wall.",
      reveal: ["density"],
    },
    {
      say: "Killing the paths makes u zero at the wall, so the wave bounces and keeps its mass, the integral of |u|².",
      set: { elapsed: 0.7 },
    },
    {
      say: "The bounced wave is the packet with no walls (dashed), minus its mirror image in the wall.",
      reveal: ["No walls", "readout"],
    },
    {
      say: "Reflect the paths instead, and the image is added: u has no slope at the wall, and again keeps its mass.",
      set: { wall: "neumann" },
    },
  ],
  question:
    "At time 1, |u|² would reach 0.45 at x = 3 with no wall. What will it be with this reflecting wall?",
  answer: "1.79, four times the value with no wall. The wave and its mirror image add, so u doubles.",
  answerScene: { elapsed: 1 },
  experiment: WALL_RUNS.dirichlet,
};
