import { afterEach, expect, test, vi } from "vitest";
import { progressReporter } from "./progress.ts";

afterEach(() => vi.restoreAllMocks());

test("the time left is not guessed from the setting up", () => {
  const now = vi.spyOn(performance, "now").mockReturnValue(0);
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const report = progressReporter();
  report({ kind: "frame", frame: { j: 100 } });
  now.mockReturnValue(1000);
  report({ kind: "working", fraction: 1e-4 });
  now.mockReturnValue(8000);
  report({ kind: "working", fraction: 0.5 });
  const [early, later] = write.mock.calls.map(([line]) => line);
  expect(early).toMatch(/M = 100 · 0%$/m);
  expect(later).toMatch(/50% · 8(\.0)? s left/);
});
