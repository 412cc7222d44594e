import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["browser-tests/*.test.ts"],
    globalSetup: "browser-tests/install.ts",
    reporters: "verbose",
    // Long enough for a loaded machine that compiles shaders in software.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 180_000, interval: 250 } },
  },
});
