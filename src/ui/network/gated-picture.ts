// The gated network: a tile for each unit of its last hidden layer, wired to their sum, and the gate.
import type { Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import type { Units } from "../../solver/method.ts";
import { formatNumber } from "../labels.ts";
import type { Size, Surface } from "../plots/drawing.ts";
import type { Extent } from "../plots/extent.ts";
import { curve, inset, lineOf, PADDING, tile, write, type Box, type Picture } from "./picture.ts";

/** Smaller tiles show nothing. */
const MOST_TILES = { small: 64, large: 256 };
const TILE_ASPECT = 1.3;
/** The share of the height that the gate and the sum take, and that the wires do. */
const FOOT = { small: 0.2, large: 0.27 };
const WIRES = 0.08;
/** The gate's share of the width. */
const GATE = 0.36;

interface Layout {
  columns: number;
  tiles: Box[];
  /** Only where there is room to explain it. */
  gate?: Box;
  sum: Box;
}

function layOut(size: Size, count: number, enlarged: boolean): Layout {
  const share = enlarged ? FOOT.large : FOOT.small;
  const width = size.width - 2 * PADDING;
  const top = size.height * (1 - share) - lineOf(size) - 2;
  const height = top - WIRES * size.height;
  const rows = Math.max(1, Math.round(Math.sqrt((count * height * TILE_ASPECT) / width)));
  const columns = Math.ceil(count / rows);
  const cell = { width: width / columns, height: height / Math.ceil(count / columns) };
  const foot = { y: top, height: share * size.height };
  const before = enlarged ? GATE * width : 0;
  return {
    columns,
    tiles: range(count).map((n) =>
      inset(
        { x: PADDING + (n % columns) * cell.width, y: Math.floor(n / columns) * cell.height, ...cell },
        1,
      ),
    ),
    gate: enlarged ? { x: PADDING + 1, width: GATE * width - PADDING, ...foot } : undefined,
    sum: { x: PADDING + 1 + before, width: width - before - 2, ...foot },
  };
}

export function sumOf({ bias, shares }: Units): Wave {
  const total = (part: keyof Wave, start: number): Float64Array =>
    shares[0][part].map((_, p) => shares.reduce((sum, share) => sum + share[part][p], start));
  return { re: total("re", bias[0]), im: total("im", bias[1]) };
}

function wire({ context }: Surface, from: Box, to: Box, colour: string, width: number): void {
  const x = from.x + from.width / 2;
  const y = from.y + from.height;
  const end = to.x + to.width / 2;
  context.beginPath();
  context.moveTo(x, y);
  context.bezierCurveTo(x, (y + to.y) / 2, end, (y + to.y) / 2, end, to.y);
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}

/** `height` is that of the wave, `extent` is the range of a real u, and `state` says how far training has got, if the time bar does not. */
export function gatedPicture(
  units: Units,
  layer: Required<Units>["layer"],
  wave: string,
  { height, extent }: { height: number; extent?: Extent },
  enlarged: boolean,
  state?: string,
): Picture {
  const { outputs, gates } = layer;
  const count = Math.min(enlarged ? MOST_TILES.large : MOST_TILES.small, outputs.length);
  const weights = layer.weights.map((weight) => Math.hypot(...weight));
  const heaviest = Math.max(...weights) || 1;
  const sum = sumOf(units);
  const counted = count < outputs.length ? `${count} of ${outputs.length} units` : `${count} units`;

  function drawUnits(surface: Surface, { tiles, columns, sum: end }: Layout, lit?: number): void {
    const { context, palette } = surface;
    context.globalAlpha = 0.4;
    for (const column of range(columns)) {
      const members = range(count).filter((n) => n % columns === column);
      const weight = members.reduce((total, n) => total + weights[n], 0) / (members.length * heaviest);
      wire(surface, tiles[members[members.length - 1]], end, palette.estimate, 0.4 + 2 * weight);
    }
    tiles.forEach((box, n) => {
      const weight = weights[n] / heaviest;
      const colour = n === lit ? palette.lit : palette.estimate;
      tile(surface, box, colour, n === lit ? 0.3 : 0.04 + 0.16 * weight);
      curve(surface, inset({ ...box, height: box.height - 2 }, 1.5), outputs[n], [-1, 1], {
        colour,
        width: enlarged ? 2 : 1,
        wash: 0.25,
      });
      tile(
        surface,
        { ...box, y: box.y + box.height - 2, height: 2, width: weight * box.width },
        palette.ink,
        0.6,
      );
    });
    if (lit !== undefined && lit < count) wire(surface, tiles[lit], end, palette.lit, 2);
  }

  function draw(surface: Surface, lit?: number): void {
    const { palette } = surface;
    const layout = layOut(surface, count, enlarged);
    drawUnits(surface, layout, lit);
    const caption = (box: Box, full: string, short: string): void => {
      const text = surface.context.measureText(full).width <= box.width ? full : short;
      write(surface, text, [box.x + box.width / 2, box.y + box.height + lineOf(surface) / 2 + 1]);
    };

    if (layout.gate) {
      tile(surface, layout.gate, palette.grid, 0.7);
      for (const gate of gates)
        curve(surface, inset(layout.gate, 3), gate, [0, 1], { colour: palette.muted, width: 2, wash: 0.15 });
      caption(layout.gate, "The mix: high is tanh, low is sine", "tanh or sine");
    }

    const ends: Extent = extent ?? [-height, height];
    tile(surface, layout.sum, palette.grid, 0.7);
    const inner = inset(layout.sum, 3);
    const bold = enlarged ? 2 : 1;
    curve(surface, inner, sum.re, ends, { colour: palette.estimate, width: 1.75 * bold });
    if (!extent)
      curve(surface, inner, sum.im, ends, {
        colour: palette.estimate,
        width: 1.25 * bold,
        dash: [2 * bold, 2 * bold],
      });
    if (enlarged && lit !== undefined && lit < count)
      curve(surface, inner, units.shares[lit].re, ends, { colour: palette.lit, width: 3, wash: 0.2 });
    const adding = `The units add up to ${wave}`;
    caption(layout.sum, enlarged ? `${adding}. Point at one to see its share.` : adding, adding);
  }

  return {
    summary: state ? `${counted}, ${state}` : counted,
    description: `The output of each of ${counted} over x, with a bar for its weight in their sum, which is ${wave}. The heaviest is unit ${weights.indexOf(heaviest) + 1}. The gate, which is 1 for tanh and 0 for sine, runs from ${formatNumber(gates[0][0])} to ${formatNumber(gates[0][gates[0].length - 1])}.`,
    draw,
    units: range(count).map((id) => ({
      id,
      label: `Unit ${id + 1}, weight ${formatNumber(weights[id])}`,
      centre(size) {
        const { x, y, width, height } = layOut(size, count, enlarged).tiles[id];
        return [x + width / 2, y + height / 2];
      },
    })),
  };
}
