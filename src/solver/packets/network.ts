// The whole network at any x, and as one array of numbers that can be saved.
import { emptyWave, pointCount, type Points, type Wave } from "../../formula/wave.ts";
import type { Domain } from "../../problem/domain.ts";
import type { Weights } from "../walk.ts";
import { imagesOf } from "./images.ts";
import { C, exponentAt, WEIGHTS, type Packet } from "./packet.ts";
import { CUTOFF } from "./tuning.ts";

/** Σ of the units and their images. */
export function valuesAt(packets: Packet[], domain: Domain, points: Points): Wave {
  const { dimension, x } = points;
  const U = emptyWave(pointCount(points));
  let slack = 0;
  for (const value of x) slack = Math.max(slack, Math.abs(value) - domain.high);
  for (const packet of packets) {
    const { weights: w, centre, width } = packet;
    for (const second of imagesOf(packet, 1, dimension, domain, slack)) {
      for (const first of imagesOf(packet, 0, dimension, domain, slack)) {
        for (let p = 0; p < U.re.length; p++) {
          const y1 = (first.flip * x[p * dimension] + first.shift - centre[0]) / width[0];
          const y2 = dimension === 1 ? 0 : (second.flip * x[2 * p + 1] + second.shift - centre[1]) / width[1];
          const exponent = exponentAt(w, 0, y1, y2);
          if (exponent < CUTOFF.exponent) continue;
          const size = first.sign * second.sign * Math.exp(exponent);
          const angle = exponentAt(w, 1, y1, y2);
          const re = size * Math.cos(angle);
          const im = size * Math.sin(angle);
          U.re[p] += w[C] * re - w[C + 1] * im;
          U.im[p] += w[C] * im + w[C + 1] * re;
        }
      }
    }
  }
  return U;
}

/** All that a walk needs to carry on from a finished step. */
export interface Network {
  packets: Packet[];
  nextId: number;
  /** Levenberg and Marquardt's λ. */
  damping: number;
  /** How often the region has been widened, and its points made finer along each direction. */
  widenings: number;
  refinements: number[];
  /** The sum of the relative residuals so far, which bounds what training has added to the error. */
  residuals: number;
  /** The part of that sum which more units would have removed, had they been allowed. */
  shortfall: number;
}

/** The numbers that come before the packets in a saved array. */
const HEADER = 7;
/** The numbers of one packet: its id, centre and width, and then its weights and their drift. */
const A_PACKET = 5 + 2 * WEIGHTS;

export function toWeights(network: Network): Float64Array {
  const { packets, nextId, damping, widenings, refinements, residuals, shortfall } = network;
  const all = new Float64Array(HEADER + A_PACKET * packets.length);
  all.set([nextId, damping, widenings, ...refinements, residuals, shortfall]);
  packets.forEach(({ id, centre, width, weights, drift }, n) =>
    all.set([id, ...centre, ...width, ...weights, ...drift], HEADER + n * A_PACKET),
  );
  return all;
}

export function fromWeights(all: Weights): Network {
  const packets: Packet[] = [];
  for (let at = HEADER; at < all.length; at += A_PACKET) {
    const [id, centre1, centre2, width1, width2, ...rest] = all.subarray(at, at + A_PACKET);
    packets.push({
      id,
      centre: [centre1, centre2],
      width: [width1, width2],
      weights: Float64Array.from(rest.slice(0, WEIGHTS)),
      drift: Float64Array.from(rest.slice(WEIGHTS)),
    });
  }
  const [nextId, damping, widenings, along1, along2, residuals, shortfall] = all;
  return { packets, nextId, damping, widenings, refinements: [along1, along2], residuals, shortfall };
}
