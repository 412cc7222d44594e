import { Pause, Play } from "lucide-react";
import type { ReactElement } from "react";
import { RECORDED_EXPERIMENT, recordedPlan, residualAt, samplesAt } from "../../../course/recorded-step.ts";
import { mass, modulus, peak } from "../../../formula/wave.ts";
import { across } from "../../../numerics/vectors.ts";
import { firstWeights } from "../../../solver/gated/plan.ts";
import { usePlaying } from "../../controls/playing.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { Chart } from "../../plots/Chart.tsx";
import type { Figure } from "../../plots/figure.ts";
import { WAVE_STYLES } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { bundle, dots, line } from "../../plots/traces.ts";
import type { Lesson } from "../lesson.ts";
import { useRecording } from "../recording.ts";
import { Training } from "../Training.tsx";

const PLAN = recordedPlan();
const X = across(4, 81);
const LINES = [
  "Freeze step j + 1",
  "Draw points x and steps δ",
  "Measure the residuals",
  "Nudge the weights",
  "Keep them as step j",
];

/** Each moment of the film: an iteration, and the active line. Later iterations go by in larger jumps. */
const MOMENTS: [iteration: number, line: number][] = [
  [0, 0],
  ...[0, 4, 7, 10, 14, 20, 30, 45, 75].flatMap((iteration, n, all): [number, number][] => [
    [iteration, 1],
    [iteration, 2],
    [all[n + 1] ?? PLAN.settings.iterations, 3],
  ]),
  [PLAN.settings.iterations, 4],
];

function LiveFigure(): ReactElement {
  const palette = usePalette();
  const recording = useRecording();
  const { position, playing, play, hold } = usePlaying(MOMENTS.length - 1, 700, false);
  const history = recording?.history ?? [recording?.weights ?? firstWeights(PLAN)];
  const [iteration, active] = MOMENTS[position];
  const [start, now] = [0, iteration].map((n) => residualAt(PLAN, history, n, X));
  const size = Math.sqrt(mass(now.residual) / X.length);
  const styles = {
    now: WAVE_STYLES.estimate(palette),
    frozen: { ...WAVE_STYLES.terminal(palette), width: 2.5 },
    residual: { colour: palette.error },
  };

  const step = (): Figure => {
    const data = [
      line("Step j + 1, frozen", X, start.U.im, styles.frozen),
      line("Step j", X, now.U.im, styles.now),
    ];
    if (active === 1 || active === 2) {
      const { x, U, target } = samplesAt(PLAN, history, iteration);
      if (active === 2)
        data.push(
          bundle(
            "Residuals",
            x.map((place, p) => [
              [place, place],
              [U.im[p], target.im[p]],
            ]),
            styles.residual,
          ),
        );
      data.push(dots("Targets", x, target.im, { color: palette.ink }));
    }
    return { data, x: { title: "x", range: [-4, 4] }, y: { range: [-0.8, 0.9] } };
  };
  const summary = `After ${iteration} iterations the mean residual is ${size.toFixed(4)}.`;
  return (
    <>
      <ol className="algorithm" aria-label="Algorithm 1, for one time step">
        {LINES.map((text, n) => (
          <li key={text} aria-current={recording?.history && n === active ? "step" : undefined}>
            {text}
          </li>
        ))}
      </ol>
      <div className="figures">
        <Chart
          title="Im U"
          name="step"
          legend={[
            ["Step j + 1, frozen", styles.frozen],
            ["Step j", styles.now],
          ]}
          description="The frozen step, the step being trained, and the sampled targets that pull it."
          figure={step}
          everyMs={100}
        />
        <Chart
          title="The residual, averaged over δ"
          name="residual"
          legend={[
            ["At the start", styles.frozen],
            ["Now", styles.residual],
          ]}
          description={`The size of the residual along x, which shrinks as the step trains. ${summary}`}
          everyMs={100}
          figure={() => ({
            data: [
              line("At the start", X, modulus(start.residual), styles.frozen),
              line("Now", X, modulus(now.residual), { ...styles.residual, width: 3 }),
            ],
            x: { title: "x" },
            y: { range: [0, 1.3 * peak(start.residual)] },
          })}
        />
      </div>
      <p className="readout">
        <b>{recording?.history ? summary : "First, the networks learn G and the step after this one."}</b>
      </p>
      {recording?.history ? (
        <div className="film">
          <button onClick={() => (playing ? hold(position) : play(position % (MOMENTS.length - 1)))}>
            {playing ? <Pause /> : <Play />}
            {playing ? "Hold" : "Play"}
          </button>
          <Slider
            label="Moment"
            value={position}
            range={[0, MOMENTS.length - 1]}
            text={`iteration ${iteration}`}
            onChange={hold}
          />
        </div>
      ) : (
        <Training recording={recording} />
      )}
    </>
  );
}

export const lesson: Lesson = {
  title: "One step of Algorithm 1",
  text: (
    <p>
      In practice u is unknown, so networks stand in for it, one time step after another. Over a single step
      the formula ties <Tex>U_j(x)</Tex> to the step already learned, at a random neighbour{" "}
      <Tex>{"x + \\delta"}</Tex>. Each sample gives a noisy target (a dot), and training shrinks the squared
      misses. The noise averages out, and the curve moves back by one step in time.
    </p>
  ),
  LiveFigure,
  tryThis:
    "Press Play, or drag through it slowly. The dots stay scattered to the very end, and yet the averaged residual shrinks. Why?",
  experiment: RECORDED_EXPERIMENT,
};
