// Points that follow |u|², by Metropolis's rule, one coordinate at a time.
import type { Points } from "../../formula/wave.ts";
import { normal, subKey, uniform, type Key } from "../../numerics/random.ts";
import type { Architecture } from "./architecture.ts";
import type { PooledNetwork } from "./network.ts";
import { WALKERS } from "./tuning.ts";

/** A first guess, from the mean and width of each coordinate. */
export function scatterWalkers({ dimension, groups, groupOf }: Architecture, key: Key): Points {
  const x = new Float64Array(WALKERS.count * dimension).map((_, n) => {
    const { centre, width } = groups[groupOf[n % dimension]];
    return centre + width * normal(key, n);
  });
  return { dimension, x };
}

/** Offer each coordinate of each walker one move. None may pass the units, so that a wave that fills space keeps them near. */
export function sweep(walkers: Points, architecture: Architecture, network: PooledNetwork, key: Key): void {
  const { dimension, groups, groupOf, poolCount } = architecture;
  const { x } = walkers;
  const reach = groups.map(({ curve, width, centre }) =>
    Math.max(-curve.low - WALKERS.inside * width, Math.abs(centre) + WALKERS.leastReach * width),
  );
  const phi = new Float64Array(8);
  const ridges = new Float64Array(2);
  const pools = new Float64Array(poolCount);
  const moved = new Float64Array(poolCount);
  const terms = new Float64Array(2 * poolCount);
  const unused = new Float64Array(2 * poolCount);
  const heightAt = (sums: Float64Array): number => {
    ridges[0] = 0;
    network.addRidges(sums, ridges);
    return ridges[0];
  };
  const moves = subKey(key, 0);
  const chances = subKey(key, 1);

  for (let first = 0; first < x.length; first += dimension) {
    pools.fill(0);
    for (let k = 0; k < dimension; k++) {
      network.poolTerms(k, x[first + k], terms, unused, 0);
      for (let b = 0; b < poolCount; b++) pools[b] += terms[b];
    }
    let height = heightAt(pools);
    for (let k = 0, n = first; k < dimension; k++, n++) {
      const g = groupOf[k];
      const to = x[n] + WALKERS.stride * groups[g].width * (2 * uniform(moves, n) - 1);
      if (Math.abs(to) > reach[g] && Math.abs(to) > Math.abs(x[n])) continue;
      network.tables[g].read(x[n], phi, 0);
      network.tables[g].read(to, phi, 4);
      network.poolTerms(k, x[n], terms, unused, 0);
      network.poolTerms(k, to, terms, unused, poolCount);
      for (let b = 0; b < poolCount; b++) moved[b] = pools[b] + terms[poolCount + b] - terms[b];
      const after = heightAt(moved);
      if (!(Math.log(uniform(chances, n)) < 2 * (phi[4] - phi[0] + after - height))) continue;
      x[n] = to;
      height = after;
      pools.set(moved);
    }
  }
}
