import { useMemo, type ReactElement } from "react";
import { exactWidth, sampledDecades, SPRINGS_RUN } from "../../../course/lesson-runs.ts";
import { evenTimes } from "../../../course/paths.ts";
import { mean } from "../../../numerics/vectors.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { formatNumber } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import { WAVE_STYLES } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { coordinates, dots, line } from "../../plots/traces.ts";
import type { FigureProps, Lesson } from "../lesson.ts";
import { useLessonRun } from "../recording.ts";
import { Training } from "../Training.tsx";

const TIMES = evenTimes(0, 0.5, 25);
const PARTICLES = 48;

interface Scene {
  dimension: number;
  logarithmic: boolean;
}

function LiveFigure({ scene: { dimension, logarithmic }, set, shows }: FigureProps<Scene>): ReactElement {
  const palette = usePalette();
  const sizes = useMemo(() => sampledDecades(dimension).map((decades) => 10 ** decades), [dimension]);
  const { frames, fraction, results } = useLessonRun(SPRINGS_RUN);
  const sampled = frames.flatMap(({ t, walkers }) => (walkers ? [{ t, ...walkers }] : []));
  const widths = coordinates(sampled, ({ t, spreads }) => [t, spreads[0].width]);
  const shares = sizes.map((_, n) => (100 * n) / sizes.length);
  const median = Number(sizes[sizes.length / 2].toPrecision(1));
  const logs = sizes.map(Math.log);
  const centre = mean(logs);
  const spread = Math.sqrt(mean(logs.map((value) => (value - centre) ** 2)));
  const summary = `With d = ${dimension}, the median |u| is ${formatNumber(median)}, and log u is ${formatNumber(Number(centre.toFixed(1)))} ± ${spread.toFixed(1)}.`;
  const styles = {
    run: { colour: palette.estimate, dash: "dot", width: 4 } as const,
    exact: WAVE_STYLES.reference(palette),
  };
  return (
    <>
      <div className="figures">
        <Chart
          title={`|u| at ${sizes.length} points where the particles are found`}
          name="sizes"
          description={`The size of the wave where the particles are${logarithmic ? ", on a logarithmic axis" : ""}. ${summary}`}
          figure={() => ({
            data: [line("|u|", shares, sizes, { colour: palette.series[2], width: 3 })],
            x: { title: "% of the points, smallest first" },
            y: logarithmic
              ? { type: "log", range: [-10, 0.5], dtick: 2, minexponent: 1 }
              : { type: "linear", range: [-0.03, 1.05] },
          })}
        />
        <Chart
          title={`${PARTICLES} particles on springs: the width of one`}
          name="width"
          legend={[
            ["Network", styles.run],
            ["Exact", styles.exact],
          ]}
          description="One particle’s width over time, from the run’s sampled points and exactly. It falls as the springs pull."
          everyMs={100}
          figure={() => ({
            data: [
              line("Exact", TIMES, TIMES.map(exactWidth), styles.exact),
              dots("Network", ...widths, { color: palette.estimate, size: 8 }),
            ],
            x: { title: "time" },
            y: { range: [0.6, 0.73] },
          })}
        />
      </div>
      <p className="readout">
        <b>{summary}</b>{" "}
        {results && <span data-withheld={!shows("width")}>The run says “{results.verdict.summary}”</span>}
      </p>
      <div className="sliders">
        <Slider
          label="Particles d"
          value={dimension}
          range={[1, PARTICLES]}
          onChange={(to) => set({ dimension: to })}
        />
        {!results && <Training fraction={fraction} />}
      </div>
    </>
  );
}

export const lesson: Lesson<Scene> = {
  title: "Many particles, and log u",
  LiveFigure,
  opening: { dimension: 1, logarithmic: false },
  beats: [
    {
      say: (
        <>
          The wave of one particle in a trap, <Tex>{"{u = e^{-x^2/2}}"}</Tex>, is near its peak of 1 at most
          points where the particle is found.
        </>
      ),
    },
    {
      say: (
        <>
          The wave of d particles is a product, <Tex>{"{e^{-x_1^2/2} \\cdots e^{-x_d^2/2}}"}</Tex>, and is
          tiny at most such points, so a fit to u would ignore them.
        </>
      ),
      set: { dimension: 16 },
    },
    {
      say: (
        <>
          But <Tex>{"{\\log u}"}</Tex> is a sum of one term for each particle, and an error in it is a
          relative error in u, so every point counts.
        </>
      ),
      set: { logarithmic: true },
      reveal: ["readout"],
    },
    {
      say: (
        <>
          So for a wave with no zeros, our pooled network learns <Tex>{"{\\log u}"}</Tex> with one function
          that all particles share.
        </>
      ),
      reveal: ["width"],
    },
    {
      say: "Its dots follow the exact width of one particle, and scatter because they are sampled.",
      reveal: ["Exact"],
    },
  ],
  question: "The wave’s peak is 1. With 48 particles, how large is |u| where they are typically found?",
  answer: "Under 10⁻⁵, and it varies over a thousandfold. Yet log u is just −12, give or take about 2.4.",
  answerScene: { dimension: PARTICLES },
  experiment: SPRINGS_RUN,
};
