import { memo, type ReactElement } from "react";
import { differentiate } from "../../../formula/algebra/differentiate.ts";
import { field } from "../../../formula/emit/field.ts";
import { emptyWave, modulus, peak, pointsFrom } from "../../../formula/wave.ts";
import { centred, domainOf, positionsIn } from "../../../problem/domain.ts";
import { toEquation } from "../../../problem/equation.ts";
import type { Example } from "../../../problem/examples/examples.ts";
import { slicePoint } from "../../../problem/slices.ts";
import { chooseExample, useExperiment } from "../../app.ts";

const POINTS = 81;

/** Re G inside its envelope ±|G|, along the example's last slice, and the potential if there is one. */
const Thumbnail = memo(function Thumbnail({ example: { problem } }: { example: Example }): ReactElement {
  const slice = problem.slices[problem.slices.length - 1];
  const points = pointsFrom(
    positionsIn(centred(domainOf(problem)), POINTS).map((s) => slicePoint(slice, problem.dimension, s)),
  );
  const { terminal, driver, real } = toEquation(problem);
  const G = field(terminal)(points, problem.T);
  // V = −∂f/∂u at u = 0, drawn to the wave's height.
  const V = field(differentiate(driver, "re u"))(points, problem.T, emptyWave(POINTS));
  const scale = 16 / peak(G);
  const path = (values: Float64Array, sign = 1): string[] =>
    [...values].map((value, n) => `${(120 * n) / (POINTS - 1)},${(20 - sign * scale * value).toFixed(1)}`);
  // A real G has no envelope. It stands on its least value, or on zero.
  const floor = Math.min(0, ...G.re);
  const raised = G.re.map((value) => ((2 * (value - floor)) / (Math.max(0, ...G.re) - floor) - 1) * peak(G));
  const outline = real
    ? [...path(raised), "120,40 0,40"]
    : [...path(modulus(G)), ...path(modulus(G), -1).reverse()];
  return (
    <svg className="thumbnail" viewBox="0 0 120 40" preserveAspectRatio="none" aria-hidden="true">
      <polygon points={outline.join(" ")} />
      {(real ? V.re[0] !== V.re[POINTS >> 1] : peak(V) > 0) && (
        <polyline className="potential" points={path(V.re, -peak(G) / peak(V)).join(" ")} />
      )}
      {real && problem.boundary === "dirichlet" && <path className="walls" d="M0 0V40M120 0V40" />}
      {!real && <polyline className="imaginary" points={path(G.im).join(" ")} />}
      <polyline points={path(real ? raised : G.re).join(" ")} />
    </svg>
  );
});

interface Props {
  example: Example;
  onChosen?(): void;
  /** Add what to watch, and any published value. */
  described?: boolean;
  /** In place of the given wave. */
  picture?: ReactElement;
}

export function ExampleCard({ example, onChosen, described, picture }: Props): ReactElement {
  const chosen = useExperiment(({ given }) => given.example === example.id);
  const choose = (): void => {
    chooseExample(example.id);
    onChosen?.();
  };
  return (
    <button className="example-card" aria-pressed={chosen} onClick={choose}>
      {picture ?? <Thumbnail example={example} />}
      <strong>{example.title}</strong>
      {described && <span>{example.watch}</span>}
      {described && example.published && (
        <span>
          {example.published.source} give u(0, 0) = {example.published.value}.
        </span>
      )}
    </button>
  );
}
