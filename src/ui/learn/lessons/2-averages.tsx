import { useMemo, useState, type ReactElement } from "react";
import { evenTimes } from "../../../course/paths.ts";
import { domainOf, positionsIn } from "../../../problem/domain.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { PathAverages } from "../../paths/PathAverages.tsx";
import type { Trace } from "../../plots/figure.ts";
import { WAVE_STYLES } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { exampleProblem, type FigureProps, type Lesson } from "../lesson.ts";

const PROBLEM = { ...exampleProblem("plane-wave"), window: 3 };
const TIMES = evenTimes(0, PROBLEM.T, 25);
const PLACES = positionsIn(domainOf(PROBLEM), 61);
const LATEST = TIMES[TIMES.length - 2];

/** Re u from G = e^{i√2 x}, under each equation. */
const heat = (t: number, x: number): number => Math.exp(t - PROBLEM.T) * Math.cos(Math.SQRT2 * x);
const wave = (t: number, x: number): number => Math.cos(Math.SQRT2 * x + t - PROBLEM.T);

function LiveFigure({ answered }: FigureProps): ReactElement {
  const palette = usePalette();
  const [{ t, x }, setStart] = useState({ t: 0, x: answered ? 1.1 : 0 });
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
        marks={[
          ["Heat equation", heat(t, x), { colour: palette.ink, dash: "dot" }],
          ["Schrödinger’s", wave(t, x), WAVE_STYLES.reference(palette)],
        ]}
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
      Start Brownian paths X at (t, x), run them until T, and average <Tex>{"{G = e^{i\\sqrt2\\,x}}"}</Tex>{" "}
      where they land. The average <Tex>{"\\mathbb{E}\\,G(X_T)"}</Tex> solves the heat equation: this is the
      classical Feynman-Kac formula. But averaging flattens G, while Schrödinger’s equation moves it along, so
      the mean misses the wave. The shading is the heat equation’s solution: click it to move the start.
    </p>
  ),
  LiveFigure,
  question:
    "Start at t = 0 and x = 1.1, where Re G crosses 0. Where will the mean settle? Will the wave agree?",
  answer:
    "Near 0, since Re G is positive on one side and negative on the other. The wave has moved, and gives 0.49.",
  experiment: { example: "plane-wave" },
};
