import { EXAMPLES } from "../src/problem/examples/examples.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { solve } from "../src/run/solve.ts";

/** Ten times the steps, with no first fit. */
export async function scaling(): Promise<void> {
  const measure = async (steps: number): Promise<number> =>
    (await solve({ version: 2, example: "plane-wave", steps, iterations: 400, fitIterations: 0 })).seconds;
  await measure(20);
  // The short run lasts about a second, so it is timed on both sides of the long one.
  const [short, long, again] = [await measure(20), await measure(200), await measure(20)];
  const ratio = (2 * long) / (short + again);
  console.log(`M = 200 takes ${ratio.toFixed(1)} times as long as M = 20.`);
}

/** A whole live solve, from the experiment to its verdict. T moves as under a slider, so nothing is remembered. */
export async function live(): Promise<void> {
  const rows: string[][] = [];
  for (const { id: example } of EXAMPLES.filter(({ paper }) => paper)) {
    const row = [example];
    for (const scheme of ["paper", "symmetric"] as const) {
      const times: number[] = [];
      for (let n = 0; n < 21; n++) {
        const problem = { T: 0.5 + Math.random() / 100 };
        const start = performance.now();
        await solve({ version: 2, example, method: "least-squares", scheme, problem });
        times.push(performance.now() - start);
      }
      row.push(times.sort((a, b) => a - b)[10].toFixed(0));
    }
    rows.push(row);
  }
  console.log(markdownTable(["Example", "paper, median ms", "symmetric, median ms"], rows));
}
