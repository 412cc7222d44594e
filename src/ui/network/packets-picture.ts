// The packet network: each unit as a mark in position and momentum, with the trail that it has left.
import { clamp } from "../../numerics/vectors.ts";
import { formatNumber } from "../labels.ts";
import type { Size, Surface } from "../plots/drawing.ts";
import { lineOf, PADDING, tile, write, type Box, type Picture } from "./picture.ts";

/** A unit along one direction, in the problem's own units. Its height is a share of the wave's. */
export interface Spot {
  id: number;
  x: number;
  k: number;
  width: number;
  height: number;
}

export interface PhasePlane {
  positions: [low: number, high: number];
  /** The largest |k| on show. A unit beyond either axis is held at the edge. */
  fastest: number;
  axis: string;
}

/** A mark is kept this share of each axis away from its ends, so that it is drawn whole. */
const EDGE = 0.02;

/** The axes' labels have a line above it and one below, where no mark can cover them. */
const boxOf = (size: Size): Box => ({
  x: PADDING,
  y: lineOf(size),
  width: size.width - 2 * PADDING,
  height: size.height - 2 * lineOf(size) - 3,
});

function drawAxes(surface: Surface, box: Box, { positions, fastest, axis }: PhasePlane): void {
  const { palette } = surface;
  const half = lineOf(surface) / 2 + 1;
  const bottom = box.y + box.height;
  tile(surface, box, palette.grid, 0.5);
  tile(surface, { ...box, y: box.y + box.height / 2, height: 1 }, palette.terminal, 0.5);
  write(surface, formatNumber(positions[0]), [box.x, bottom + half], "left");
  write(surface, `position ${axis}`, [box.x + box.width / 2, bottom + half]);
  write(surface, formatNumber(positions[1]), [box.x + box.width, bottom + half], "right");
  write(surface, `↑ momentum k, ±${formatNumber(fastest)}`, [box.x, box.y / 2], "left");
}

/** `earlier` holds the units of some steps before, the latest first. */
export function packetsPicture(spots: Spot[], earlier: Spot[][], plane: PhasePlane): Picture {
  const [low, high] = plane.positions;
  const counted = spots.length === 1 ? "1 unit" : `${spots.length} units`;
  function centre({ x, k }: Spot, size: Size): [number, number] {
    const box = boxOf(size);
    return [
      box.x + box.width * clamp((x - low) / (high - low), EDGE, 1 - EDGE),
      box.y + box.height * clamp(0.5 - k / (2 * plane.fastest), EDGE, 1 - EDGE),
    ];
  }

  function drawSpot(surface: Surface, spot: Spot, colour: string, isLit: boolean): void {
    const { context } = surface;
    const box = boxOf(surface);
    const [x, y] = centre(spot, surface);
    const strength = isLit ? 1 : Math.sqrt(Math.min(1, spot.height));
    context.fillStyle = colour;
    context.strokeStyle = colour;
    context.lineWidth = 1.25;

    context.beginPath();
    context.moveTo(x, y);
    for (const step of earlier) {
      const before = step.find(({ id }) => id === spot.id);
      // A jump of half the window is a wrap round its ends.
      if (!before || Math.abs(before.x - spot.x) > (high - low) / 2) break;
      context.lineTo(...centre(before, surface));
    }
    context.globalAlpha = 0.1 + 0.4 * strength;
    context.stroke();

    // A narrow packet holds a wide range of momenta.
    const across = Math.min(box.width, (box.width * spot.width) / (high - low));
    const up = Math.min(box.height, box.height / (2 * plane.fastest * spot.width));
    context.beginPath();
    context.ellipse(x, y, across, up, 0, 0, 2 * Math.PI);
    context.globalAlpha = 0.03 + 0.17 * strength;
    context.fill();

    const isNew = earlier[0]?.every(({ id }) => id !== spot.id);
    context.globalAlpha = 0.55 + 0.45 * strength;
    context.beginPath();
    context.arc(x, y, 1.75 + 2.75 * strength, 0, 2 * Math.PI);
    context.fill();
    context.beginPath();
    context.arc(x, y, 8, 0, 2 * Math.PI);
    if (isNew || isLit) context.stroke();
  }

  function draw(surface: Surface, lit?: number): void {
    const { context, palette } = surface;
    const box = boxOf(surface);
    drawAxes(surface, box, plane);
    if (spots.length === 0) {
      const middle = box.y + box.height / 2;
      write(surface, "Each unit is a small wave packet.", [
        surface.width / 2,
        middle - 0.7 * lineOf(surface),
      ]);
      write(surface, "Run adds them where the wave is.", [surface.width / 2, middle + 0.8 * lineOf(surface)]);
    }
    context.save();
    context.beginPath();
    context.rect(box.x, box.y, box.width, box.height);
    context.clip();
    for (const spot of spots) if (spot.id !== lit) drawSpot(surface, spot, palette.estimate, false);
    for (const spot of spots) if (spot.id === lit) drawSpot(surface, spot, palette.lit, true);
    context.restore();
  }

  const [tallest] = spots.toSorted((a, b) => b.height - a.height);
  const place = ({ x, k }: Spot): string => `${plane.axis} = ${formatNumber(x)}, k = ${formatNumber(k)}`;
  return {
    summary: tallest ? counted : "no units yet",
    description: `Wave packets, as marks in position and momentum. ${tallest ? `It has ${counted}, and the tallest is at ${place(tallest)}.` : "It has no units until it is run."}`,
    draw,
    units: spots
      .toSorted((a, b) => a.x - b.x)
      .map((spot) => ({
        id: spot.id,
        label: `Unit ${spot.id + 1}, k = ${formatNumber(spot.k)}`,
        centre: (size) => centre(spot, size),
      })),
  };
}
