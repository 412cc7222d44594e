// Every exercise in docs/teaching.md is solved from its link, and read as the Solve screen reads it.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readLink } from "../experiment/links/link.ts";
import { meanEnergy, sharePast } from "../problem/physics/observables.ts";
import { domainOf, middleOf } from "../problem/domain.ts";
import { IN_FULL } from "../run/fixtures/sample.ts";
import { solve } from "../run/solve.ts";
import { formatNumber } from "../ui/labels.ts";

const READINGS = {
  Error: (results) => results.verdict.summary.match(/[\d.]+%/)[0],
  Energy: (results, problem) => formatNumber(meanEnergy(problem, results, 0)),
  Share: (wave, problem, answer) =>
    `${(100 * sharePast(problem, wave, middleOf(domainOf(problem)))).toFixed(answer.includes(".") ? 1 : 0)}%`,
};
const EXERCISES = readFileSync("docs/teaching.md", "utf8").match(/^\| \d+\. .*$/gm);

/** The double slit takes many times as long as any other. */
const isChecked = (row) => IN_FULL || !row.includes("example=double-slit");

test.each(EXERCISES.filter(isChecked).map((row) => [row.split("|")[1].trim(), row]))("%s", async (_, row) => {
  const [, link, reading, answer] = row.match(/\]\((.+?)\) \| (\w+) \*\*(.+?)\*\*/);
  const { value, faults, warnings } = readLink(link);
  expect([faults, warnings]).toEqual([[], []]);
  let plane;
  const onEvent = ({ frame }) => {
    plane = frame?.estimate.plane ?? plane;
  };
  const results = await solve(value.experiment, { onEvent });
  expect(results.experiment.version).toBe(Number(link.at(-1)));
  expect(results.verdict.level).toBe("good");
  if (reading === "Value") expect(Math.abs(results.origin.estimate[0] / answer - 1)).toBeLessThan(0.005);
  else expect(READINGS[reading]({ ...results, plane }, results.experiment.problem, answer)).toBe(answer);
});
