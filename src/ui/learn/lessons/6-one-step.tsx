import { Pause, Play } from "lucide-react";
import type { ReactElement } from "react";
import { RECORDED_EXPERIMENT, recordedPlan, residualAt, samplesAt } from "../../../course/recorded-step.ts";
import { difference, mass, modulus, peak } from "../../../formula/wave.ts";
import { across, clamp } from "../../../numerics/vectors.ts";
import { firstWeights } from "../../../solver/gated/training/plan.ts";
import { usePlaying } from "../../controls/playing.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { Chart } from "../../plots/Chart.tsx";
import type { Figure } from "../../plots/figure.ts";
import { WAVE_STYLES } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { bundle, coordinates, dots, line } from "../../plots/traces.ts";
import type { FigureProps, Lesson } from "../lesson.ts";
import { useRecording } from "../recording.ts";
import { Training } from "../Training.tsx";

const PLAN = recordedPlan();
const X = across(4, 81);
const LINES = [
  "Freeze step j + 1",
  "Draw x and δ",
  "Measure residuals",
  "Nudge weights",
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

/** At an iteration's points, how far Im U has moved from the frozen step, and how far its targets want it to. */
function changesAt(
  history: Float32Array[],
  iteration: number,
): { x: number[]; moved: Float64Array; wanted: Float64Array } {
  const { x, U, target } = samplesAt(PLAN, history, iteration);
  const frozen = residualAt(PLAN, history, 0, x).U;
  return { x, moved: difference(U, frozen).im, wanted: difference(target, frozen).im };
}

interface Scene {
  /** An index into MOMENTS. */
  moment: number;
}

function LiveFigure({ scene: { moment }, shows, cue }: FigureProps<Scene>): ReactElement {
  const palette = usePalette();
  const recording = useRecording();
  const { position, playing, play, hold } = usePlaying(MOMENTS.length - 1, 700, false, moment, cue);
  const history = recording?.history ?? [recording?.weights ?? firstWeights(PLAN)];
  const [iteration, active] = MOMENTS[recording?.history ? position : 0];
  const [start, now] = [0, iteration].map((n) => residualAt(PLAN, history, n, X));
  const size = Math.sqrt(mass(now.residual) / X.length);
  const styles = {
    now: WAVE_STYLES.estimate(palette),
    frozen: { ...WAVE_STYLES.terminal(palette), width: 2.5 },
    residual: { colour: palette.error },
  };

  const step = (): Figure => {
    // One step changes U very little, so everything is drawn as its distance from the frozen step.
    const data = [
      line("Step j + 1, frozen", X, new Float64Array(X.length), styles.frozen),
      line("Step j", X, difference(now.U, start.U).im, styles.now),
    ];
    const reach = 1.8 * peak(start.residual);
    if (recording?.history) {
      const { x, moved, wanted } = changesAt(history, iteration);
      const misses = x.map((place, p): [number[], number[]] => [
        [place, place],
        [moved[p], wanted[p]],
      ]);
      if (active === 2) data.push(bundle("Residuals", misses, styles.residual));
      const inUse = active !== 0 && active !== 3;
      // An axis that held the farthest targets would flatten the curve, so they are triangles at its ends.
      for (const [symbol, side] of [
        ["triangle-down", -1],
        ["circle", 0],
        ["triangle-up", 1],
      ] as const) {
        const chosen = [...x.keys()].filter((p) => clamp(Math.trunc(wanted[p] / reach), -1, 1) === side);
        const marker = { color: palette.ink, opacity: inUse ? 1 : 0.4, symbol, size: side ? 10 : 6 };
        const targets = coordinates(chosen, (p) => [x[p], clamp(wanted[p], -reach, reach)]);
        data.push(dots(side ? "Off the axis" : "Targets", ...targets, marker));
      }
    }
    return { data, x: { title: "x", range: [-4, 4] }, y: { range: [-1.1 * reach, 1.1 * reach] } };
  };
  const summary = `After ${iteration} iterations the residual’s root mean square is ${size.toFixed(4)}.`;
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
          title="The change in Im U"
          name="step"
          legend={[
            ["Step j + 1, frozen", styles.frozen],
            ["Step j", styles.now],
          ]}
          description="How far the step being trained has moved from the frozen one, and the sampled targets that pull it."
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
        <b>{recording?.history ? summary : "First, the networks learn G and the step after this one."}</b>{" "}
        {recording?.history && (
          <span data-withheld={!shows("Targets")}>Triangles are targets beyond the axis.</span>
        )}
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
        <Training fraction={recording?.fraction} />
      )}
    </>
  );
}

export const lesson: Lesson<Scene> = {
  title: "One step of Algorithm 1",
  LiveFigure,
  opening: { moment: 0 },
  beats: [
    {
      say: "Networks U and Z learn u and its slope at each of M time steps, and step j starts as an unchanged copy of step j + 1.",
    },
    {
      say: "Each point x makes a random move δ, and brings back a noisy target (a dot) from step j + 1, which is frozen.",
      set: { moment: 1 },
      reveal: ["Targets", "Off the axis"],
    },
    {
      say: (
        <>
          Each miss is a residual,{" "}
          <Tex>{"{U_{j+1}(x+\\delta) - U_j(x)} - {\\tilde Z\\cdot\\delta + i\\tfrac{T}{M} f}"}</Tex>, where{" "}
          <Tex>{"{\\tilde Z = \\tfrac{1-i}{2} Z_{j+1}(x+\\delta) + \\tfrac{1+i}{2} Z_j(x)}"}</Tex>.
        </>
      ),
      set: { moment: 2 },
    },
    {
      say: "The loss is the residuals’ mean square, and each iteration nudges the weights to lower it.",
      set: { moment: 15 },
      reveal: ["residual"],
    },
  ],
  question: "When training ends, will the curve pass through the dots?",
  answer: "No. Each dot has its own δ, so they stay scattered. The curve finds their mean.",
  answerScene: { moment: MOMENTS.length - 1 },
  experiment: RECORDED_EXPERIMENT,
};
