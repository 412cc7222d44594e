import { expect, test, vi } from "vitest";
import { solve } from "./solve.ts";

vi.mock("@tensorflow/tfjs", () => {
  throw new Error("TensorFlow.js was loaded.");
});

const TINY = { example: "soliton", steps: 1, iterations: 1, fitIterations: 1, batch: 8 };

test.each(["wasm", "auto", "webgpu"])("with no GPU, %s trains without TensorFlow.js", async (backend) => {
  expect((await solve({ ...TINY, backend })).backend).toBe("wasm");
});

test("wasm-ops does load it", async () => {
  await expect(solve({ ...TINY, backend: "wasm-ops" })).rejects.toMatchObject({
    cause: { message: "TensorFlow.js was loaded." },
  });
});
