import { useState, type ReactElement, type ReactNode } from "react";
import { rightHandSide, TERMS, type Decomposition, type Term } from "../../course/bsde.ts";
import { histogram, spanOf } from "../../course/classical.ts";
import { peak, valueAt, type Complex, type Wave } from "../../formula/wave.ts";
import type { Problem } from "../../problem/problem.ts";
import { Slider } from "../controls/Slider.tsx";
import { Tex } from "../controls/Tex.tsx";
import { formatComplex, formatNumber, formatTime } from "../labels.ts";
import { Chart } from "../plots/Chart.tsx";
import type { Figure, Trace } from "../plots/figure.ts";
import { Swatch } from "../plots/Legend.tsx";
import { seriesStyle, type LineStyle } from "../plots/line-styles.ts";
import { usePalette } from "../plots/palette.ts";
import { dots, line } from "../plots/traces.ts";
import { wordingOf } from "./wording.ts";

const TERM_NAMES: Record<Term, string> = {
  star: "The *dW term",
  ito: "The Itô term",
  driver: "The driver’s term",
};

const BINS = 60;

/** Z shares an axis with Y unless their sizes differ by this many powers of ten, as they do in SI units. */
const DECADES_APART = 2;

/** The power of ten by which Z is divided to be drawn beside Y. */
function slopeDecades({ along }: Decomposition): number {
  const largest = (waves: Wave[]): number => Math.max(...waves.map(peak));
  const decades = Math.round(
    Math.log10(largest(along.map(({ slopes }) => slopes[2])) / largest(along.map(({ Y }) => Y))),
  );
  return Number.isFinite(decades) && Math.abs(decades) >= DECADES_APART ? decades : 0;
}

/** The BSDE on one path: Y and Z along it, and its terms laid end to end in the complex plane, or the histogram of real totals. */
export function PathTerms({
  problem,
  traced,
  chosen,
  pathChart,
  children,
}: {
  problem: Problem;
  traced: Decomposition;
  /** The terms that are on, and how to change them, if the caller keeps them. */
  chosen?: [readonly Term[], (terms: readonly Term[]) => void];
  /** A figure of the chosen path, to stand before the others. */
  pathChart?: (path: number) => ReactNode;
  children?: ReactNode;
}): ReactElement {
  const palette = usePalette();
  const [path, setPath] = useState(0);
  const own = useState<readonly Term[]>(TERMS);
  const [on, setOn] = chosen ?? own;
  const [lit, setLit] = useState<Term | "terminal">();
  const { paths, along, terminal, sums } = traced;
  const { totals, mean, spread } = rightHandSide(traced, on);
  const { wave, given, real, terms, clock, tex } = wordingOf(problem);
  const decades = slopeDecades(traced);
  const killedAt = paths.times.at(paths.lives[path]);
  const u = valueAt(along[0].Y, 0);
  const scale = Math.max(Math.hypot(...u), Math.hypot(...mean), spread);

  const styleOf = (term: Term | "terminal"): LineStyle => ({
    colour: term === "terminal" ? palette.muted : palette.series[1 + TERMS.indexOf(term)],
    width: lit === term ? 5 : 2,
    opacity: lit && lit !== term ? 0.2 : 1,
  });
  const plane = (): Figure => {
    let tip: Complex = valueAt(terminal, path);
    const data = [
      dots("Every path’s total", totals.re, totals.im, { color: palette.estimate, size: 4, opacity: 0.3 }),
      line(`${given} at the end`, [0, tip[0]], [0, tip[1]], styleOf("terminal")),
    ];
    for (const term of terms.filter((term) => on.includes(term))) {
      const [re, im] = (["re", "im"] as const).map((part, n) =>
        sums[term].map((sum) => tip[n] + sum[part][path]),
      );
      data.push(line(TERM_NAMES[term], re, im, styleOf(term)));
      tip = [re[re.length - 1], im[im.length - 1]];
    }
    data.push(
      dots(`${wave}(t, x)`, [u[0]], [u[1]], { color: palette.reference, size: 16, symbol: "star" }),
      dots("This path’s total", [tip[0]], [tip[1]], { color: palette.estimate, size: 9 }),
    );
    return { data, x: { title: "Re" }, y: { title: "Im", scaleanchor: "x" } };
  };
  const spreadOfTotals = (): Figure => {
    // The axis holds G alone too, so that the totals are seen to gather as terms are switched on.
    const [low, high] = spanOf([...terminal.re, ...totals.re, u[0]]);
    const counts = histogram(totals.re, [low, high], BINS);
    const edges = counts.flatMap((_, bin) =>
      [bin, bin + 1].map((edge) => low + (edge * (high - low)) / BINS),
    );
    const heights = counts.flatMap((count) => [count, count]);
    const outline = line("Every path’s total", edges, heights, { colour: palette.estimate, width: 1 });
    return {
      data: [
        { ...outline, fill: "tozeroy" } as Trace,
        dots(`${wave}(t, x)`, [u[0]], [0], { color: palette.reference, size: 16, symbol: "star" }),
        dots("This path’s total", [totals.re[path]], [0], { color: palette.ink, size: 9 }),
      ],
      x: { title: "total", range: [low, high] },
      y: { title: "paths" },
    };
  };
  const format = (value: Complex): string => (real ? formatNumber(value[0]) : formatComplex(value, scale));
  const parts = real ? (["re"] as const) : (["re", "im"] as const);
  const curves = (["Y", "Z"] as const).flatMap((of) =>
    parts.map((part) => ({
      name: `${real ? "" : { re: "Re ", im: "Im " }[part]}${of}${of === "Z" && decades ? ` / 1e${decades}` : ""}`,
      values: along.map(({ Y, slopes }) =>
        of === "Y" ? Y[part][path] : slopes[2][part][path] / 10 ** decades,
      ),
      style: {
        ...seriesStyle(of === "Y" ? 0 : 5, palette),
        dash: part === "re" ? "solid" : "dot",
        width: 2,
      } as LineStyle,
    })),
  );
  const pointing = (term: Term | "terminal"): object => ({
    onMouseEnter: () => setLit(term),
    onFocus: () => setLit(term),
    onMouseLeave: () => setLit(undefined),
    onBlur: () => setLit(undefined),
  });
  const summary = `Over ${totals.re.length} paths the total has mean ${format(mean)} and spread ${spread.toPrecision(2)}.`;

  return (
    <>
      <div className="terms" role="group" aria-label="The terms of the formula">
        <Tex>{tex.left}</Tex>
        <span className="term" {...pointing("terminal")}>
          <Tex>{tex.terminal}</Tex>
          {!real && <Swatch {...styleOf("terminal")} />}
        </span>
        {terms.map((term) => (
          <label key={term} className="term" {...pointing(term)}>
            <input
              type="checkbox"
              aria-label={TERM_NAMES[term]}
              checked={on.includes(term)}
              onChange={({ target }) =>
                setOn(target.checked ? [...on, term] : on.filter((other) => other !== term))
              }
            />
            <Tex>{tex[term]}</Tex>
            {!real && <Swatch {...styleOf(term)} />}
          </label>
        ))}
      </div>
      <div className="figures">
        {pathChart?.(path)}
        <Chart
          title="Along the path"
          name="along"
          legend={curves.map(({ name, style }) => [name, style])}
          description={`${real ? "" : "The real and imaginary parts of "}Y and Z along one path.`}
          figure={() => ({
            data: curves.map(({ name, values, style }) => line(name, paths.times.map(clock), values, style)),
            x: { title: "time s" },
          })}
        />
        <Chart
          title={`${real ? "Every path’s total" : "The terms, end to end"}. The star is ${wave}(t, x)`}
          name="terms"
          description={`${real ? "A histogram of the totals" : "The terms laid end to end in the complex plane"}. ${summary}`}
          figure={real ? spreadOfTotals : plane}
        />
      </div>
      <p className="readout">
        <b>{summary}</b> {wave}(t, x) is {format(u)}.
        {killedAt !== undefined && ` This path is killed at s = ${formatTime(clock(killedAt))}.`}
      </p>
      <div className="sliders">
        <Slider
          label="Path"
          value={path + 1}
          range={[1, totals.re.length]}
          onChange={(number) => setPath(number - 1)}
        />
        {children}
      </div>
    </>
  );
}
