// The pooled network: the curves φ and ρ, whose sum is log u.
import { peak } from "../../formula/wave.ts";
import type { NamedCurve } from "../../solver/method.ts";
import { formatNumber } from "../labels.ts";
import type { Surface } from "../plots/drawing.ts";
import { curve, inset, lineOf, PADDING, tile, write, type Picture } from "./picture.ts";

const MOST_CURVES = { small: 4, large: 8 };
const GAP = 6;

/** A power of two, so that the axis seldom moves. A term under 1 changes the wave by less than a radian. */
const limitOf = ({ values }: NamedCurve): number => 2 ** Math.ceil(Math.log2(Math.max(1, peak(values))));

export function pooledPicture(all: NamedCurve[], wave: string, enlarged: boolean): Picture {
  const most = enlarged ? MOST_CURVES.large : MOST_CURVES.small;
  const ridges = all.filter(({ symbol }) => symbol === "ρ").slice(0, most / 2);
  const curves = [...all.filter(({ symbol }) => symbol === "φ").slice(0, most - ridges.length), ...ridges];
  const columns = curves.length > MOST_CURVES.small ? 4 : Math.min(2, curves.length);
  const bold = enlarged ? 2 : 1;
  const rows = Math.ceil(curves.length / columns);

  function draw(surface: Surface): void {
    const { palette } = surface;
    const line = lineOf(surface);
    const width = (surface.width - 2 * PADDING + GAP) / columns;
    const height = (surface.height - line - 4) / rows;
    curves.forEach((term, n) => {
      const x = PADDING + (n % columns) * width;
      const y = Math.floor(n / columns) * height;
      const box = { x, y: y + line, width: width - GAP, height: height - line };
      const limit = limitOf(term);
      const title = enlarged
        ? `${term.symbol} of ${term.of}`
        : term.symbol === "φ"
          ? "a coordinate"
          : "a link";
      write({ ...surface, width: box.width + 2 * PADDING }, title, [x, y + line / 2], "left", palette.ink);
      tile(surface, box, palette.grid, 0.5);
      tile(surface, { ...box, y: box.y + box.height / 2, height: 1 }, palette.terminal, 0.5);
      write(surface, `±${formatNumber(limit)}`, [x + box.width / 2, box.y + line / 2 + 1]);
      const colour = palette.estimate;
      curve(surface, inset(box, 3), term.values.re, [-limit, limit], { colour, width: 2 * bold, wash: 0.12 });
      curve(surface, inset(box, 3), term.values.im, [-limit, limit], {
        colour,
        width: 1.5 * bold,
        dash: [3 * bold, 3 * bold],
      });
    });
    write(surface, "── height     ╌╌ phase", [surface.width / 2, surface.height - line / 2 - 2]);
  }

  const sum = `log ${wave} = c + Σφ${ridges.length > 0 ? " + Σρ" : ""}`;
  const counted = `${curves.length < all.length ? `${curves.length} of ` : ""}${all.length} ${all.length === 1 ? "curve" : "curves"}`;
  return {
    summary: enlarged ? `${counted}: ${sum}` : counted,
    description: `The curves in ${sum}: ${curves.map(({ symbol, of }) => `${symbol} of ${of}`).join(", and ")}. Their real parts set the wave's height, and their imaginary parts its phase.`,
    draw,
    units: [],
  };
}
