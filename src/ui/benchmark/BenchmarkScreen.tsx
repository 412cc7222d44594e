import { useState, type ReactElement } from "react";
import {
  BENCHMARK_COLUMNS,
  benchmarkRows,
  markdownTable,
  type BenchmarkEvent,
} from "../../run/benchmark-report.ts";
import { TaskError } from "../../worker/client.ts";
import { notify, pauseRun } from "../app.ts";
import { CopyButton } from "../controls/CopyButton.tsx";
import { Table } from "../controls/Table.tsx";
import { useWorker } from "../controls/use-worker.ts";

export default function BenchmarkScreen(): ReactElement {
  const [events, setEvents] = useState<BenchmarkEvent[]>([]);
  const [running, setRunning] = useState(false);
  const worker = useWorker();

  async function measure(): Promise<void> {
    pauseRun();
    setEvents([]);
    setRunning(true);
    try {
      for await (const latest of worker.start("benchmark", undefined))
        setEvents((before) => [...before, ...latest]);
    } catch (error) {
      if (!(error instanceof TaskError)) throw error;
      notify({ topic: "benchmark", tone: "error", text: `The benchmark stopped because ${error.message}.` });
    }
    worker.dispose();
    setRunning(false);
  }

  const adapter = events.find((event) => event.kind === "adapter")?.name;
  const rows = benchmarkRows(events);
  const report = `Adapter: ${adapter}\nBrowser: ${navigator.userAgent}\n\n${markdownTable(BENCHMARK_COLUMNS, rows)}\n`;
  return (
    <main className="page" aria-busy={running}>
      <h2>How fast is training on this device?</h2>
      <p className="muted">
        This times one training iteration of the paper’s network, in d dimensions, on the GPU (webgpu) and on
        the CPU (wasm), with Backwave’s own kernels and with TensorFlow.js’s stock operations (ops). A GPU’s
        cell also gives how many kernels it launched, and the peak memory. The last column is how many times
        faster Backwave’s are. Nothing is sent anywhere.
      </p>
      <div className="button-row">
        <button className="primary" onClick={() => (running ? worker.dispose() : measure())}>
          {running ? "Stop" : "Measure"}
        </button>
        {adapter && <CopyButton label="Copy the result" text={report} />}
        {adapter && <span data-testid="adapter">Adapter: {adapter}</span>}
      </div>
      <Table label="Benchmark" columns={BENCHMARK_COLUMNS} rows={rows} />
    </main>
  );
}
