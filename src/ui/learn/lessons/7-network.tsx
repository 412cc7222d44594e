import type { ReactElement } from "react";
import { RECORDED_EXPERIMENT, recordedPlan } from "../../../course/recorded-step.ts";
import { across, range } from "../../../numerics/vectors.ts";
import { dense, hiddenLayers } from "../../../solver/gated/model/forward.ts";
import { firstWeights } from "../../../solver/gated/training/plan.ts";
import { Segmented } from "../../controls/Segmented.tsx";
import { Chart } from "../../plots/Chart.tsx";
import type { Figure } from "../../plots/figure.ts";
import { WAVE_STYLES } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { bundle, line } from "../../plots/traces.ts";
import type { FigureProps, Lesson } from "../lesson.ts";
import { useRecording } from "../recording.ts";
import { Training } from "../Training.tsx";
import "../../styles/layers.css";

const PLAN = recordedPlan();
const [NETWORK] = PLAN.architecture.networks;
const X = across(5, 81);
const POINTS = { dimension: 1, x: Float64Array.from(X) };
const GATES = { learned: "The learned gate", tanh: "Gate held at 1: tanh", sine: "Gate held at 0: sine" };

interface Scene {
  gate: keyof typeof GATES;
}

function LiveFigure({ scene: { gate }, set }: FigureProps<Scene>): ReactElement {
  const palette = usePalette();
  const recording = useRecording();
  const weights = recording?.weights ?? firstWeights(PLAN);
  const [learned, shown] = [undefined, { learned: undefined, tanh: 1, sine: 0 }[gate]].map((held) =>
    hiddenLayers(NETWORK, held, weights, POINTS),
  );
  const [asTrained, output] = [learned, shown].map(({ blend }) =>
    dense(NETWORK.heads[0].layer, weights, blend),
  );

  const units = (of: "tanh" | "sine", colour: string): Figure => ({
    data: [
      bundle(
        "Units",
        range(NETWORK.width).map((unit) => [X, X.map((_, p) => shown[of][p * NETWORK.width + unit])]),
        { colour, width: 1, opacity: 0.6 },
      ),
    ],
    y: { range: [-1.3, 1.3], tickvals: [-1, 1] },
  });
  const summary = `The gate runs from ${Math.min(...shown.gate).toFixed(2)} to ${Math.max(...shown.gate).toFixed(2)} across the window.`;
  const quiet = { everyMs: 200 };
  return (
    <>
      <div className="layer-diagram">
        <span className="network-input">
          <var>x</var>
        </span>
        <div className="network-layers">
          <Chart
            title="Branch 1: dense → softplus → dense → tanh"
            name="tanh"
            description={`The ${NETWORK.width} units of the tanh branch over x.`}
            figure={() => units("tanh", palette.series[2])}
            {...quiet}
          />
          <Chart
            title="Gate g: dense → sigmoid"
            name="gate"
            description={summary}
            figure={() => ({
              data: [line("Gate", X, shown.gate, { colour: palette.ink, width: 3 })],
              y: { range: [-0.15, 1.15], tickvals: [0, 1] },
            })}
            {...quiet}
          />
          <Chart
            title="Branch 2: dense → softplus → dense → sine"
            name="sine"
            description={`The ${NETWORK.width} units of the sine branch over x.`}
            figure={() => units("sine", palette.series[3])}
            {...quiet}
          />
        </div>
        <Chart
          title="Re U: g · tanh + (1 − g) · sine → dense"
          name="output"
          legend={[
            ["Trained", WAVE_STYLES.terminal(palette)],
            ["Now", WAVE_STYLES.estimate(palette)],
          ]}
          description="The network’s output over x, beside what it gives as trained."
          figure={() => ({
            data: [
              line("As trained", X, asTrained, WAVE_STYLES.terminal(palette)),
              line("Re U", X, output, WAVE_STYLES.estimate(palette)),
            ],
            x: { title: "x" },
          })}
          {...quiet}
        />
      </div>
      {recording?.history ? (
        <Segmented label="Gate" options={GATES} value={gate} onChange={(to) => set({ gate: to })} />
      ) : (
        <Training fraction={recording?.fraction} />
      )}
    </>
  );
}

export const lesson: Lesson<Scene> = {
  title: "Inside the network",
  LiveFigure,
  opening: { gate: "learned" },
  beats: [
    {
      say: "The network has two branches of units, drawn as lines, and in one they end in tanh, which suits flat tails.",
    },
    {
      say: "In the other they end in a sine, which can keep turning and suits ripples.",
      reveal: ["sine"],
    },
    {
      say: "A gate g, between 0 and 1, mixes the two branches differently at each x.",
      reveal: ["gate"],
    },
    {
      say: "A last layer adds up the mixed units to make U, the network’s estimate of the wave.",
      reveal: ["output"],
    },
  ],
  question: "Hold the gate at 1, so that only the tanh branch counts. Where will the output change?",
  answer:
    "On the left, where the learned gate was near 0 and chose the sines. On the right it was already near 1.",
  answerScene: { gate: "tanh" },
  experiment: RECORDED_EXPERIMENT,
};
