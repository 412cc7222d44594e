import { useMemo, useState, type ReactElement } from "react";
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

function LiveFigure({ answered }: FigureProps): ReactElement {
  const palette = usePalette();
  const [{ t, x }, setStart] = useState({ t: answered ? 0.4 : 0, x: 0 });
  const start = useMemo(() => [x], [x]);
  const background: Trace[] = [
    {
      type: "heatmap",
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
        key={`${t} ${x}`}
        problem={PROBLEM}
        t={t}
        x={start}
        marks={[["Heat equation", heat(t, x), WAVE_STYLES.reference(palette)]]}
        background={background}
        onClick={(click) => setStart({ t: Math.min(click.x, LATEST), x: click.y })}
      />
      <div className="sliders">
        <Slider
          label="Start t"
          value={t}
          range={[0, LATEST, 0.02]}
          onChange={(to) => setStart({ t: to, x })}
        />
        <Slider label="Start x" value={x} range={[-3, 3, 0.1]} onChange={(to) => setStart({ t, x: to })} />
      </div>
    </>
  );
}

export const lesson: Lesson = {
  title: "Averages over paths",
  text: (
    <p>
      Start random (Brownian) paths X at the time t and the place x. Run them until the final time T, and
      average a function G where they land. That average, <Tex>{"{u(t,x) = \\mathbb{E}\\,G(X_T)}"}</Tex>,
      solves the heat equation <Tex>{"{\\partial_t u + \\tfrac12\\Delta u = 0}"}</Tex>, with{" "}
      <Tex>{"{u = G}"}</Tex> at T. This is the Feynman-Kac formula. Here <Tex>{"{G = \\cos\\sqrt2\\,x}"}</Tex>
      , and the shading is u: click it to move the start.
    </p>
  ),
  LiveFigure,
  question:
    "From x = 0, where G is 1, the mean settles near 0.61. Start later, at t = 0.4: will it rise or fall?",
  answer:
    "It rises to 0.90. The paths have less time to leave G’s crest. The longer they run, the flatter u is.",
  experiment: EXPERIMENT,
};
