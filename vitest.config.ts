import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import "./scripts/build-kernels.js";

const SLOW = "src/**/*.slow.test.ts";
const testTimeout = 180_000;

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    projects: [
      { test: { name: "quick", include: ["src/**/*.test.ts"], exclude: [SLOW], testTimeout } },
      { test: { name: "slow", include: [SLOW], testTimeout } },
    ],
  },
});
