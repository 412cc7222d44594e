// Between walls each unit comes with its images, so that the network meets the boundary condition by its form.
import type { Domain } from "../../problem/domain.ts";
import { A11, A12, A22, peakOf, type Packet } from "./packet.ts";
import { CUTOFF } from "./tuning.ts";

/** Along one direction, the unit is also read at flip · x + shift, and counts with a sign. */
export interface Image {
  flip: number;
  shift: number;
  sign: number;
}

const ITSELF: Image[] = [{ flip: 1, shift: 0, sign: 1 }];

/** The images along direction k that matter within the domain, or within `slack` of it. */
export function imagesOf(
  packet: Packet,
  k: number,
  dimension: number,
  { boundary, high }: Domain,
  slack: number,
): Image[] {
  if (boundary === "open" || k >= dimension) return ITSELF;
  const { weights: w, centre, width } = packet;
  const peak = centre[k] + width[k] * peakOf(w, 0, dimension === 1 ? 1 : 0)[k];
  const tilt = dimension === 1 ? 0 : w[A12] ** 2 / (4 * w[A11] * w[A22]);
  const reach = slack + (CUTOFF.imageWidths * width[k]) / Math.sqrt(-2 * w[k === 0 ? A11 : A22] * (1 - tilt));
  const cellOf = (x: number): number => Math.round(x / (2 * high));
  const images: Image[] = [];
  const last = Math.min(cellOf(peak + reach), CUTOFF.mostImages);
  for (let n = Math.max(cellOf(peak - reach), -CUTOFF.mostImages); n <= last; n++) {
    const mirrored = boundary !== "periodic" && n % 2 !== 0;
    images.push({
      flip: mirrored ? -1 : 1,
      shift: 2 * high * n,
      sign: mirrored && boundary === "dirichlet" ? -1 : 1,
    });
  }
  return images;
}

/** A wave between mirrors repeats after two reflections. */
export const periodOf = ({ boundary, high }: Domain): number => (boundary === "periodic" ? 2 : 4) * high;

/** Move a unit by whole periods to the copy nearest the domain. The sum of its images stays the same. */
export function bringHome({ centre }: Packet, domain: Domain): void {
  if (domain.boundary === "open") return;
  const period = periodOf(domain);
  for (const k of [0, 1]) centre[k] -= period * Math.round(centre[k] / period);
}
