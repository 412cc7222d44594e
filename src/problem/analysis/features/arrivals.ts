// A fast wave can start far outside the window and end inside it, so G is looked at well beyond what is shown.
import { fields, withGradient } from "../../../formula/emit/field.ts";
import { mass, peak, pointsFrom } from "../../../formula/wave.ts";
import { normal, seedKey } from "../../../numerics/random.ts";
import { norm, range } from "../../../numerics/vectors.ts";
import { halfWidths, type Equation } from "../../equation.ts";
import { detailsOf } from "./details.ts";

/** Each shell reaches this many times as far as the one inside it, and the last about 18 times as far as the first. */
const GROWTH = 1.25;
const SHELLS = 13;
const FAINT = 1e-3;

/** A packet's front runs ahead of its middle. */
const FRONT = 1.2;

/** The largest wavenumber of any part of G, or of a forcing, that lies beyond the radius `from` and is in view by t = 0. */
export function arrivingWavenumber(equation: Equation, amplitude: number, from: number): number {
  const { nu, T } = equation;
  const shown = halfWidths(equation);
  const sampled = inShells(equation, amplitude, from);
  // The shells can miss a packet that is small or very far, and they do not look at f.
  const located = detailsOf(equation)
    .ofSources.filter(({ place, axis, span }) => {
      const far = Math.abs(place[axis]);
      return far > from && far - shown[axis] < (FRONT * nu * T * Math.PI) / span;
    })
    .reduce((fastest, { span }) => Math.max(fastest, Math.PI / span), 0);
  return located > FRONT * sampled ? located : sampled;
}

function inShells(equation: Equation, amplitude: number, from: number): number {
  const { dimension, terminal, nu, T } = equation;
  const count = dimension === 1 ? 256 : 1024;
  const outwards = range(count).map((p) => {
    const direction = dimension === 1 ? [p % 2 ? 1 : -1] : range(dimension).map((k) => normal(seedKey(p), k));
    return direction.map((part) => part / norm(direction));
  });
  const evaluate = fields(withGradient(terminal, dimension));
  const shown = norm(halfWidths(equation));

  const wavenumbers = range(SHELLS).map((shell) => {
    const radius = (p: number): number => from * GROWTH ** (shell + p / count);
    const points = pointsFrom(outwards.map((direction, p) => direction.map((part) => part * radius(p))));
    const [G, ...gradient] = evaluate(points, T);
    // Weighted by |G|²: the mean radius, and the mean and mean square of the outward wavenumber.
    let place = 0;
    let drift = 0;
    let square = 0;
    outwards.forEach((direction, p) => {
      const [re, im] = (["re", "im"] as const).map((part) =>
        gradient.reduce((sum, component, k) => sum + direction[k] * component[part][p], 0),
      );
      place += radius(p) * (G.re[p] ** 2 + G.im[p] ** 2);
      drift += G.re[p] * im - G.im[p] * re;
      square += re ** 2 + im ** 2;
    });
    [place, drift, square] = [place, drift, square].map((sum) => sum / mass(G));
    // As time runs back, e^{ikx} travels ν k T.
    const spread = nu * T * Math.sqrt(Math.max(0, square - drift ** 2));
    const arrives = Math.abs(place + nu * T * drift) < shown + spread;
    return arrives && peak(G) > FAINT * amplitude ? Math.sqrt(square) : 0;
  });
  return Math.max(...wavenumbers);
}
