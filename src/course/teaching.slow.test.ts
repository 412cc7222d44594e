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
  const results = await solve(readLink(link).value.experiment);
  expect(results.experiment.version).toBe(2);
  expect(results.verdict.level).toBe("good");
  expect(READINGS[reading](results, results.experiment.problem)).toBe(answer);
});
