import { useState, type ReactElement } from "react";
import { imaginaryTimeMean, walkWithLambda } from "../../../course/heat-to-wave.ts";
import { evenTimes } from "../../../course/paths.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { formatComplex } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import type { Axis } from "../../plots/figure.ts";
import { usePalette } from "../../plots/palette.ts";
import { band, line } from "../../plots/traces.ts";
import type { Lesson } from "../lesson.ts";

const LONGEST = 10;
const DT = 0.001;
const PATHS = 1000;
const TIMES = evenTimes(0, LONGEST, 80);
const AXES: Record<"x" | "y", Axis> = {
  x: { title: "T − t", range: [0, LONGEST] },
  y: { title: "Re u(t, 0)", range: [-1.6, 1.6] },
};

function LiveFigure(): ReactElement {
  const palette = usePalette();
  const [lambda, setLambda] = useState(0);
  const walk = walkWithLambda(lambda, DT, LONGEST / DT);
  const at = (elapsed: number): (typeof walk)[number] => walk[Math.round(elapsed / DT)];
  const solution = line(
    "With λ · *dW",
    TIMES,
    TIMES.map((time) => at(time)[0]),
    { colour: palette.estimate, width: 3 },
  );
  const trick = TIMES.map((time) => imaginaryTimeMean(lambda, time, PATHS));
  const means = trick.map(({ mean }) => mean);
  const errors = trick.map(({ error }) => error);
  const summary = `With λ = ${lambda.toFixed(2)} and T = 0.5, u(0, 0) = ${formatComplex(at(0.5))}.`;
  const noise = `At T − t = ${LONGEST} the trick’s error bar is ± ${Number(errors[errors.length - 1].toPrecision(2))}.`;
  return (
    <>
      <div className="figures">
        <Chart
          title="Real paths, with λ times the *dW term"
          name="lambda"
          description={`The solution over time: it decays at λ = 0 and oscillates at λ = 1. ${summary}`}
          figure={() => ({ data: [solution], ...AXES })}
        />
        <Chart
          title={`The imaginary-time trick, ${PATHS.toLocaleString("en-US")} paths`}
          name="trick"
          description={`The mean of G over complex points, with its error bar. ${noise}`}
          figure={() => ({
            data: [
              band(TIMES, means, errors, palette.error),
              { ...solution, opacity: 0.3 },
              line("Mean at complex points", TIMES, means, { colour: palette.error }),
            ],
            ...AXES,
          })}
        />
      </div>
      <p className="readout">
        <b>{summary}</b> {noise}
      </p>
      <Slider label="λ, from heat to wave" value={lambda} range={[0, 1, 0.05]} onChange={setLambda} />
    </>
  );
}

export const lesson: Lesson = {
  title: "From heat to wave",
  text: (
    <p>
      The paths bring a Laplacian of their own, which is why their average decays. Adding{" "}
      <Tex>{"-\\lambda(1-i)\\int Z * dW"}</Tex> takes a share λ of it away and puts back i times as much, so
      the equation becomes <Tex>{"\\partial_t u + (1-\\lambda+i\\lambda)\\tfrac{\\nu}{2}\\Delta u = 0"}</Tex>.
      The older trick makes time imaginary instead, which sends the paths into the complex plane. There G must
      be analytic, and it grows so fast that the average drowns in noise.
    </p>
  ),
  LiveFigure,
  tryThis:
    "Slide λ from 0 to 1. Where does the decay stop altogether? For how long can the imaginary-time trick keep up?",
  experiment: { example: "plane-wave", problem: { T: 4 }, method: "least-squares", steps: 1600 },
};
