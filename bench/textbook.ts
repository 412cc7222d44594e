// Textbook problems through the built command, with every setting left to the product. One at a time, on one core.
import { execSync, spawnSync } from "node:child_process";
import { percent, type Results } from "../src/experiment/results.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { missOf } from "../src/run/fixtures/heat-errors.ts";
import later from "../src/run/fixtures/textbook-later.json" with { type: "json" };
import given from "../src/run/fixtures/textbook.json" with { type: "json" };
import { methodOf } from "../src/solver/methods.ts";

type Problems = Record<string, { problem: object; expected: number[][] }>;

const USUAL = { error: 0.01, seconds: 10 };
const TARGETS: Record<string, typeof USUAL> = {
  "widened-box": { error: 0.02, seconds: 10 },
  "double-slit": { error: 0.02, seconds: 20 },
};

async function measure(problems: Problems): Promise<void> {
  execSync("npx vite build -l error -c vite.node.config.ts");
  const rows = Object.entries(problems).map(([name, { problem, expected }]) => {
    const start = performance.now();
    const { stdout, stderr, status } = spawnSync(process.execPath, ["dist/node/cli.js", "solve", "-"], {
      input: JSON.stringify({ version: 3, problem }),
      encoding: "utf8",
    });
    const seconds = (performance.now() - start) / 1000;
    const results = status === 0 ? (JSON.parse(stdout) as Results) : undefined;
    const error = missOf(results?.slices[0], expected);
    const target = TARGETS[name] ?? USUAL;
    if (!(error <= target.error && seconds <= target.seconds)) process.exitCode = 1;
    if (!results) return [name, "", "", "", stderr.trim()];
    return [
      name,
      methodOf(results.experiment).label,
      percent(error),
      `${seconds.toFixed(1)} s`,
      results.verdict.summary,
    ];
  });
  console.log(markdownTable(["Problem", "Solver", "Error", "Time", "Verdict"], rows));
}

export const TEXTBOOK_JOBS = {
  textbook: (): Promise<void> => measure(given),
  "textbook-later": (): Promise<void> => measure(later),
};
