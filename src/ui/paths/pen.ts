// The few strokes that the paths' figure is made of.
export type Pixel = [x: number, y: number];
type Context = CanvasRenderingContext2D;

/** For what belongs to a point that the start has since left. */
export const OUTDATED_OPACITY = 0.55;

/** Marks are drawn for text of 11 pixels, and grow with it. */
export const weightOf = (textSize: number): number => textSize / 11;

/** A point that is not a number leaves a gap. */
export function stroke(context: Context, pixels: Pixel[], colour: string, width: number): void {
  context.beginPath();
  pixels.forEach(([x, y], n) =>
    Number.isNaN(pixels[n - 1]?.[1]) ? context.moveTo(x, y) : context.lineTo(x, y),
  );
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}

export function disc(context: Context, [x, y]: Pixel, radius: number, colour: string): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = colour;
  context.fill();
}

export function ring(context: Context, [x, y]: Pixel, radius: number, colour: string, width: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}

export function write(
  context: Context,
  text: string,
  [x, y]: Pixel,
  colour: string,
  align: CanvasTextAlign = "left",
): void {
  context.fillStyle = colour;
  context.textAlign = align;
  context.textBaseline = "middle";
  context.fillText(text, x, y);
}

const HEAD = { length: 6, angle: 0.5 };

export function arrow(context: Context, from: Pixel, to: Pixel, colour: string, weight = 1): void {
  stroke(context, [from, to], colour, 2 * weight);
  const heading = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const length = Math.min(HEAD.length * weight, Math.hypot(to[0] - from[0], to[1] - from[1]) / 2);
  const barb = (angle: number): Pixel => [to[0] - length * Math.cos(angle), to[1] - length * Math.sin(angle)];
  stroke(context, [barb(heading - HEAD.angle), to, barb(heading + HEAD.angle)], colour, 2 * weight);
}

/** A point with error bars that reach `across` and `up` to either side. */
export function errorBars(
  context: Context,
  [x, y]: Pixel,
  [across, up]: Pixel,
  colour: string,
  weight = 1,
): void {
  const bar = (from: Pixel, to: Pixel): void => stroke(context, [from, to], colour, 1.5 * weight);
  bar([x - across, y], [x + across, y]);
  bar([x, y - up], [x, y + up]);
  disc(context, [x, y], 2.5 * weight, colour);
}
