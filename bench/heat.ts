// The gated network on heat, with every setting left to the product. One run at a time, so that its time is one core's.
import { percent, waitOf } from "../src/experiment/results.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { LATER_HEAT, OWN_HEAT, type ClosedForm } from "../src/run/fixtures/heat-closed-forms.ts";
import { GIVEN_HEAT, missOf, tabulated } from "../src/run/fixtures/heat-errors.ts";
import { HEAT_IN_MANY } from "../src/run/fixtures/heat-in-many.ts";
import { solve } from "../src/run/solve.ts";

async function measure(problems: [string, ReturnType<typeof tabulated>][]): Promise<void> {
  const rows: string[][] = [];
  for (const [name, { problem, expected }] of problems) {
    const row = await solve({ version: 3, problem }).then(
      (results) => {
        // Some answers are published at the origin alone.
        const [re, im] = results.origin.estimate;
        const error =
          expected.length > 1
            ? missOf(results.slices[0], expected)
            : Math.hypot(re - expected[0][1], im) / expected[0][1];
        return [percent(error), `${waitOf(results).toFixed(1)} s`, results.verdict.summary];
      },
      (error: Error) => ["", "", error.message],
    );
    rows.push([name, ...row]);
  }
  console.log(markdownTable(["Problem", "Error", "Time", "Verdict"], rows));
}

const closedForms = (forms: Record<string, ClosedForm>) => (): Promise<void> =>
  measure(Object.entries(forms).map(([name, form]) => [name, tabulated(form)]));

export const HEAT_JOBS = {
  heat: (): Promise<void> => measure(Object.entries(GIVEN_HEAT)),
  "heat-many": closedForms(HEAT_IN_MANY),
  "heat-later": closedForms(LATER_HEAT),
  "heat-hard": closedForms(OWN_HEAT),
};
