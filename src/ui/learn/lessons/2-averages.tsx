import { useMemo, type ReactElement } from "react";
import { evenTimes } from "../../../course/paths.ts";
import { resolveExperiment } from "../../../experiment/resolve.ts";
import { domainOf, positionsIn } from "../../../problem/domain.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { PathAverages } from "../../paths/PathAverages.tsx";
import type { Trace } from "../../plots/figure.ts";
import { WAVE_STYLES } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import type { FigureProps, Lesson } from "../lesson.ts";

const EXPERIMENT = {
  version: 3,
  problem: {
    equation: "heat",
    terminal: "cos(sqrt(2)*x)",
    exact: "exp(t-T)*cos(sqrt(2)*x)",
    T: 0.5,
    window: 3,
  },
} as const;
const { problem: PROBLEM } = resolveExperiment(EXPERIMENT).experiment;
const TIMES = evenTimes(0, PROBLEM.T, 25);
const PLACES = positionsIn(domainOf(PROBLEM), 61);
const LATEST = TIMES[TIMES.length - 2];

const heat = (t: number, x: number): number => Math.exp(t - PROBLEM.T) * Math.cos(Math.SQRT2 * x);

interface Scene {
  t: number;
  x: number;
  still?: "one" | "all";
}

function LiveFigure({ scene: { t, x, still }, set, cue }: FigureProps<Scene>): ReactElement {
  const palette = usePalette();
  const start = useMemo(() => [x], [x]);
  const background: Trace[] = [
    {
      type: "heatmap",
      name: "Shading",
      x: TIMES,
      y: PLACES,
      z: PLACES.map((place) => TIMES.map((time) => heat(time, place))),
      colorscale: [
        [0, palette.low],
        [0.5, palette.card],
        [1, palette.high],
      ],
      opacity: 0.4,
      showscale: false,
      hovertemplate: "t %{x:.2f}, x %{y:.1f}<extra>click to start here</extra>",
    },
  ];
  return (
    <>
      <PathAverages
        cue={`${cue} ${t} ${x}`}
        still={still}
        problem={PROBLEM}
        t={t}
        x={start}
        marks={[["Heat equation", heat(t, x), WAVE_STYLES.reference(palette)]]}
        background={background}
        onClick={(click) => set({ t: Math.min(click.x, LATEST), x: click.y, still: undefined })}
      />
      <div className="sliders">
        <Slider label="Start t" value={t} range={[0, LATEST, 0.02]} onChange={(to) => set({ t: to })} />
        <Slider label="Start x" value={x} range={[-3, 3, 0.1]} onChange={(to) => set({ x: to })} />
      </div>
    </>
  );
}

export const lesson: Lesson<Scene> = {
  title: "Averages over paths",
  LiveFigure,
  opening: { t: 0, x: 0, still: "one" },
  beats: [
    {
      say: "A random (Brownian) path X starts at the time t and the place x, and wanders until the final time T.",
    },
    {
      say: "Many paths from the same start fan out, and each lands somewhere else.",
      set: { still: undefined },
    },
    {
      say: (
        <>
          Read a function G where each path lands, here <Tex>{"{G = \\cos(\\sqrt2\\,x)}"}</Tex>, and the mean
          of those values settles.
        </>
      ),
      reveal: ["mean"],
    },
    {
      say: (
        <>
          The shading shows that mean, <Tex>{"{u(t,x) = \\mathbb{E}\\,G(X_T)}"}</Tex>, for every start, from
          green (low) to purple (high): click it to move the start.
        </>
      ),
      set: { still: "all" },
      reveal: ["Shading"],
    },
    {
      say: (
        <>
          The Feynman-Kac formula says that this mean solves the heat equation,{" "}
          <Tex>{"{\\partial_t u + \\tfrac12\\partial_x^2 u = 0}"}</Tex> with <Tex>{"{u = G}"}</Tex> at T.
        </>
      ),
      reveal: ["Heat equation", "readout"],
    },
  ],
  question:
    "From x = 0, where G is 1, the mean settles near 0.61. Start later, at t = 0.4: will it rise or fall?",
  answer:
    "It rises to 0.90. The paths have less time to leave G’s crest. The longer they run, the flatter u is.",
  answerScene: { t: 0.4, still: undefined },
  experiment: EXPERIMENT,
};
