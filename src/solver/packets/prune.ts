// The unit that would be missed least: one that is idle, or one whose part others like it can take over.
import { minus, scaled, times, type Complex } from "../../numerics/complex.ts";
import { HermitianMatrix } from "../../numerics/hermitian.ts";
import { indexOfLeast, range } from "../../numerics/vectors.ts";
import { C, copyPacket, weightOf, type Packet } from "./packet.ts";
import { PRUNING } from "./tuning.ts";

export interface Pruning {
  /** The ‖r‖ that it adds, before the others' shapes are trained again. */
  cost: number;
  packets: Packet[];
}

/** With S the overlaps of the units, dropping unit k costs |c_k|² / S⁻¹_kk, and moves c by −c_k S⁻¹ e_k / S⁻¹_kk. */
export function withoutWeakest(packets: Packet[], gram: HermitianMatrix): Pruning | undefined {
  const count = packets.length;
  const each = gram.size / count;
  const overlaps = new HermitianMatrix();
  overlaps.reset(count);
  for (const k of range(count)) {
    for (const l of range(k + 1)) {
      const at = gram.at(each * k, each * l);
      overlaps.entries[overlaps.at(k, l)] = gram.entries[at];
      overlaps.entries[overlaps.at(k, l) + 1] = gram.entries[at + 1];
    }
  }
  const diagonal = Float64Array.from(range(count), (k) => overlaps.entries[overlaps.at(k, k)] + 1e-200);
  if (!overlaps.factor(diagonal, PRUNING.ridge)) return undefined;

  const inverse = range(count).map((k) => {
    const column = new Float64Array(2 * count);
    column[2 * k] = 1;
    overlaps.solve(column);
    return column;
  });
  const costs = packets.map(
    ({ weights }, k) => Math.hypot(...weightOf(weights, C)) / Math.sqrt(inverse[k][2 * k]),
  );
  const weakest = indexOfLeast(costs);
  if (weakest < 0) return undefined;
  const column = inverse[weakest];
  const share: Complex = scaled(weightOf(packets[weakest].weights, C), 1 / column[2 * weakest]);
  const rest = packets.map(copyPacket);
  rest.forEach(({ weights }, k) =>
    weights.set(minus(weightOf(weights, C), times(share, weightOf(column, 2 * k))), C),
  );
  return { cost: costs[weakest], packets: rest.filter((_, k) => k !== weakest) };
}
