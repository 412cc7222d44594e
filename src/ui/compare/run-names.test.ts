import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { runNames } from "./run-names.ts";

const row = (given, backend) => ({
  experiment: resolveExperiment({ example: "soliton", ...given }).experiment,
  run: { results: { backend } },
});

test("runs that auto put on different backends say so", () => {
  expect(runNames([row({ steps: 4 }, "webgpu"), row({ steps: 8 }, "wasm")])).toEqual([
    "M = 4 (ran on WebGPU)",
    "M = 8 (ran on wasm)",
  ]);
  expect(runNames([row({ steps: 4 }, "wasm"), row({ steps: 8 }, "wasm")])).toEqual(["M = 4", "M = 8"]);
});

test("a run that fell back is not named as the GPU's", () => {
  expect(runNames([row({ backend: "webgpu" }, "wasm"), row({ backend: "wasm" }, "wasm")])).toEqual([
    "backend: WebGPU (ran on wasm)",
    "backend: wasm (CPU)",
  ]);
});
