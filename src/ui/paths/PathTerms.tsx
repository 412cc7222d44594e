import { useState, type ReactElement, type ReactNode } from "react";
import { rightHandSide, TERMS, type Decomposition, type Term } from "../../course/bsde.ts";
import { valueAt, type Complex } from "../../formula/wave.ts";
import { Slider } from "../controls/Slider.tsx";
import { Tex } from "../controls/Tex.tsx";
import { formatComplex } from "../labels.ts";
import { Chart } from "../plots/Chart.tsx";
import type { Figure } from "../plots/figure.ts";
import { Swatch } from "../plots/Legend.tsx";
import { seriesStyle, type LineStyle } from "../plots/line-styles.ts";
import { usePalette } from "../plots/palette.ts";
import { dots, line } from "../plots/traces.ts";

const TERM_TEXT: Record<Term, [name: string, tex: string]> = {
  star: ["The *dW term", "-\\,(1-i)\\sqrt{\\nu}\\int Z * dW"],
  ito: ["The Itô term", "-\\,\\sqrt{\\nu}\\int Z\\, dW"],
  driver: ["The driver’s term", "+\\,i\\int f\\, ds"],
};

/** The BSDE on one path: Y and Z along it, and its terms laid end to end in the complex plane. */
export function PathTerms({
  traced,
  children,
}: {
  traced: Decomposition;
  children?: ReactNode;
}): ReactElement {
  const palette = usePalette();
  const [path, setPath] = useState(0);
  const [on, setOn] = useState<readonly Term[]>(TERMS);
  const [lit, setLit] = useState<Term | "terminal">();
  const { paths, along, terminal, sums } = traced;
  const { totals, mean, spread } = rightHandSide(traced, on);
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
      line("G at the end", [0, tip[0]], [0, tip[1]], styleOf("terminal")),
    ];
    for (const term of TERMS.filter((term) => on.includes(term))) {
      const [re, im] = (["re", "im"] as const).map((part, n) =>
        sums[term].map((sum) => tip[n] + sum[part][path]),
      );
      data.push(line(TERM_TEXT[term][0], re, im, styleOf(term)));
      tip = [re[re.length - 1], im[im.length - 1]];
    }
    data.push(
      dots("u(t, x)", [u[0]], [u[1]], { color: palette.reference, size: 16, symbol: "star" }),
      dots("This path’s total", [tip[0]], [tip[1]], { color: palette.estimate, size: 9 }),
    );
    return { data, x: { title: "Re" }, y: { title: "Im", scaleanchor: "x" } };
  };
  const curves = (["Y", "Z"] as const).flatMap((of) =>
    (["re", "im"] as const).map((part) => ({
      name: `${part === "re" ? "Re" : "Im"} ${of}`,
      values: along.map(({ Y, slopes }) => (of === "Y" ? Y : slopes[2])[part][path]),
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
  const summary = `Over ${totals.re.length} paths the total has mean ${formatComplex(mean, scale)} and spread ${spread.toPrecision(2)}.`;

  return (
    <>
      <div className="terms" role="group" aria-label="The terms of the formula">
        <Tex>{"u(t, x) ="}</Tex>
        <span className="term" {...pointing("terminal")}>
          <Tex>G(X_T)</Tex>
          <Swatch {...styleOf("terminal")} />
        </span>
        {TERMS.map((term) => (
          <label key={term} className="term" {...pointing(term)}>
            <input
              type="checkbox"
              aria-label={TERM_TEXT[term][0]}
              checked={on.includes(term)}
              onChange={({ target }) =>
                setOn(target.checked ? [...on, term] : on.filter((other) => other !== term))
              }
            />
            <Tex>{TERM_TEXT[term][1]}</Tex>
            <Swatch {...styleOf(term)} />
          </label>
        ))}
      </div>
      <div className="figures">
        <Chart
          title="Along the path"
          name="along"
          legend={curves.map(({ name, style }) => [name, style])}
          description="The real and imaginary parts of Y and Z along one path."
          figure={() => ({
            data: curves.map(({ name, values, style }) => line(name, paths.times, values, style)),
            x: { title: "s" },
          })}
        />
        <Chart
          title="The terms, end to end. The star is u(t, x)"
          name="terms"
          description={`The terms laid end to end in the complex plane. ${summary}`}
          figure={plane}
        />
      </div>
      <p className="readout">
        <b>{summary}</b> u(t, x) is {formatComplex(u, scale)}.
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
