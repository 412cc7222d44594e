import { expect, test } from "vitest";
import { solve } from "./solve.ts";

// Alone in its file, so that no backend has started before it.
test.each(["wasm", "wasm-ops"])(
  "on %s, runs that overlap from a cold start give what they give in turn",
  async (backend) => {
    const short = { steps: 4, iterations: 4, fitIterations: 10, batch: 32, backend };
    const experiments = [
      { ...short, example: "plane-wave" },
      { ...short, example: "soliton", scheme: "symmetric" },
      { ...short, example: "forced-48d" },
    ];
    const overlapping = await Promise.all(experiments.map((experiment) => solve(experiment)));
    for (const [n, experiment] of experiments.entries()) {
      const { slices, origin } = await solve(experiment);
      expect(overlapping[n]).toMatchObject({ slices, origin });
    }
  },
);
