import { toDigits } from "../numerics/rounding.ts";
import type { Measurement } from "../solver/gated/backends/benchmark.ts";

export const BENCHMARK_CASES = [
  { example: "plane-wave", dimension: 1 },
  { example: "forced-48d", dimension: 48 },
].flatMap((problem) =>
  (["shared", "paper"] as const).flatMap((network) =>
    [256, 4096].map((batch) => ({ ...problem, network, batch })),
  ),
);

const BACKENDS = ["webgpu", "webgpu-ops", "wasm", "wasm-ops"] as const;

export type BenchmarkEvent =
  | { kind: "adapter"; name: string }
  | ({ kind: "measured"; index: number; backend: (typeof BACKENDS)[number] } & Measurement);

export const BENCHMARK_COLUMNS = ["d", "Network", "Batch", ...BACKENDS, "webgpu over webgpu-ops"];

const rounded = (value: number): string => toDigits(value, 3).toLocaleString("en-US");

/** An iteration's time and, on a GPU, its dispatches and the peak memory. */
function describe({ milliseconds, dispatches, bytes }: Measurement): string {
  const time = `${rounded(milliseconds)}\u00a0ms`;
  return bytes === undefined ? time : `${time} · ${dispatches} · ${rounded(bytes / 2 ** 20)} MB`;
}

/** A row for each case. */
export function benchmarkRows(events: BenchmarkEvent[]): string[][] {
  return BENCHMARK_CASES.map(({ dimension, network, batch }, index) => {
    const found = BACKENDS.map((backend) =>
      events
        .filter((event) => event.kind === "measured")
        .find((event) => event.index === index && event.backend === backend),
    );
    const cells = found.map((measured) => (measured ? describe(measured) : "–"));
    const [fused, stock] = found;
    return [
      String(dimension),
      network,
      batch.toLocaleString("en-US"),
      ...cells,
      fused && stock ? `${rounded(stock.milliseconds / fused.milliseconds)}×` : "–",
    ];
  });
}

export function markdownTable(columns: string[], rows: string[][]): string {
  return [columns, columns.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
