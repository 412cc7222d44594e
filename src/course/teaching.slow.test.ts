// Every exercise in docs/teaching.md is solved from its link, and read as the Solve screen reads it.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readLink } from "../experiment/links/link.ts";
import { meanEnergy, sharePast } from "../problem/physics/observables.ts";
import { domainOf, middleOf } from "../problem/domain.ts";
import { solve } from "../run/solve.ts";
import { formatNumber } from "../ui/labels.ts";

const READINGS = {
  Error: (results) => results.verdict.summary.match(/[\d.]+%/)[0],
  Energy: (results, problem) => formatNumber(meanEnergy(problem, results, 0)),
  Share: (results, problem) =>
    `${(100 * sharePast(problem, results, middleOf(domainOf(problem)))).toFixed(1)}%`,
};
const EXERCISES = readFileSync("docs/teaching.md", "utf8").match(/^\| \d+\. .*$/gm);

test.each(EXERCISES.map((row) => [row.split("|")[1].trim(), row]))("%s", async (_, row) => {
  const [, link, reading, answer] = row.match(/\]\((.+?)\) \| (\w+) \*\*(.+?)\*\*/);
  const { value, faults, warnings } = readLink(link);
  expect([faults, warnings]).toEqual([[], []]);
  const results = await solve(value.experiment);
  expect(results.experiment.version).toBe(Number(link.at(-1)));
  expect(results.verdict.level).toBe("good");
  if (reading === "Value") expect(Math.abs(results.origin.estimate[0] / answer - 1)).toBeLessThan(0.005);
  else expect(READINGS[reading](results, results.experiment.problem)).toBe(answer);
});
