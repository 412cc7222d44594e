import { useMemo, type ReactElement } from "react";
import { CALL_PRICE, hedgedPaths, sellersCost, TRADES } from "../../../course/hedging.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { Chart } from "../../plots/Chart.tsx";
import { WAVE_STYLES } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { dots, line } from "../../plots/traces.ts";
import type { FigureProps, Lesson } from "../lesson.ts";

const PATHS = 1000;
const PRICES = [50, 190];

interface Scene {
  percent: number;
  /** An index into TRADES. */
  level: number;
}

function LiveFigure({ scene: { percent, level }, set }: FigureProps<Scene>): ReactElement {
  const palette = usePalette();
  const paths = useMemo(() => hedgedPaths(PATHS), []);
  const outcomes = TRADES.map((trades) => sellersCost(paths, trades, percent / 100));
  const spreads = outcomes.map(({ spread }) => spread);
  const { costs, mean, spread } = outcomes[level];
  const finalPrices = paths.map(({ finalPrice }) => finalPrice);
  const error = spread / Math.sqrt(PATHS);
  const summary = `Over ${PATHS} paths the mean is ${mean.toFixed(2)} ± ${error.toFixed(2)}, and the spread is ${spread.toFixed(1)}.`;
  return (
    <>
      <div className="figures">
        <Chart
          title={percent ? "Payoff minus hedge, on each path" : "The payoff, on each path"}
          name="costs"
          legend={[["The call’s price", WAVE_STYLES.reference(palette)]]}
          description={`A dot for each path. Hedging draws them onto the call’s price. ${summary}`}
          figure={() => ({
            data: [
              dots("Paths", finalPrices, costs, { color: palette.estimate, size: 4, opacity: 0.5 }),
              line("The call’s price", PRICES, [CALL_PRICE, CALL_PRICE], WAVE_STYLES.reference(palette)),
            ],
            x: { title: "the stock’s final price", range: PRICES },
            y: { title: "in today’s money", range: [-8, 85] },
          })}
        />
        <Chart
          title="Its spread over the paths"
          name="spread"
          description={`The standard deviation against the number of time steps. ${summary}`}
          figure={() => ({
            data: [
              line("Spread", TRADES.slice(0, level + 1), spreads.slice(0, level + 1), {
                colour: palette.error,
                width: 3,
              }),
              dots("Now", [TRADES[level]], [spread], { color: palette.error, size: 12 }),
            ],
            x: { title: "time steps", type: "log", tickvals: TRADES, range: [-0.1, 2.2] },
            y: { title: "standard deviation", range: [-1, 17] },
          })}
        />
      </div>
      <p className="readout">
        <b>{summary}</b> Black and Scholes’s price: {CALL_PRICE.toFixed(2)}.
      </p>
      <div className="sliders">
        <Slider
          label="Share of Z held"
          value={percent}
          range={[0, 100, 5]}
          text={`${percent}%`}
          onChange={(to) => set({ percent: to })}
        />
        <Slider
          label="Time steps"
          value={level}
          range={[0, TRADES.length - 1]}
          text={String(TRADES[level])}
          onChange={(to) => set({ level: to })}
        />
      </div>
    </>
  );
}

export const lesson: Lesson<Scene> = {
  title: "Z is the hedge",
  LiveFigure,
  opening: { percent: 0, level: TRADES.indexOf(4) },
  beats: [
    {
      say: "A call option pays G, the amount by which a stock ends the year above 100: one dot for each random path.",
    },
    {
      say: "Its price u is the mean payoff in today’s money, but one path may cost the seller far more.",
      reveal: ["The call’s price", "readout"],
    },
    {
      say: (
        <>
          So the seller hedges by holding <Tex>{"{Z = \\partial_x u}"}</Tex> in the stock, whose log price is
          x, and payoff minus hedge gathers near u.
        </>
      ),
      set: { percent: 100 },
    },
    {
      say: "The hedge is reset at each time step, and more steps leave less spread.",
      reveal: ["spread"],
    },
    {
      say: (
        <>
          With x moving at random by <Tex>{"{\\sqrt\\nu\\,dW}"}</Tex>, finer steps bring <em>every</em> path
          to <Tex>{"{u = G - \\sqrt\\nu\\int Z\\,dW}"}</Tex>: a backward stochastic differential equation
          (BSDE).
        </>
      ),
      set: { level: TRADES.indexOf(32) },
    },
  ],
  question:
    "The spread was 15 with no hedge, and is 1.2 with 32 steps. What will 128 give, and will the mean move?",
  answer:
    "0.6, half as much. The mean stays: the hedge gains nothing on average, and cancels each path’s luck.",
  answerScene: { level: TRADES.indexOf(128) },
  experiment: { example: "call" },
};
