import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { visit } from "../fixtures/visit.ts";
import { importFile } from "./import.ts";

const released = (version) =>
  JSON.parse(
    readFileSync(new URL(`../../experiment/fixtures/v${version}/results.json`, import.meta.url), "utf8"),
  );
const finished = [1, 2].map((version) => ({ ...released(version), frames: undefined }));
const experiment = { version: 2, example: "soliton", method: "least-squares", steps: 3 };
const diverged = { version: 2, experiment, diverged: true, warnings: ["It blew up."] };
const refused = { ...diverged, diverged: false, refused: true };
const asLines = (entries, between = "\n") => entries.map((entry) => JSON.stringify(entry)).join(between);

async function imported(text) {
  const app = visit();
  await importFile(app, new File([text], "list.json"));
  const said = app.useNotices.getState().notices.map(({ text }) => text);
  return { app, said, rows: app.useImported.getState().list?.rows };
}

test.each([JSON.stringify, asLines, (entries) => `${asLines(entries, "\r\n\r\n")}\r\n`])(
  "a list opens whole in Compare, and nothing is run or stored %#",
  async (write) => {
    const { app, rows, said } = await imported(write([...finished, diverged, refused, { experiment }]));
    expect(said).toEqual([]);
    expect(app.useView.getState()).toMatchObject({ screen: "compare", study: "imported" });
    expect(rows).toMatchObject([
      ...finished.map((results) => ({ run: { results: JSON.parse(JSON.stringify(results)) } })),
      { failure: "It blew up.", cause: "divergence" },
      { cause: "input" },
      { experiment },
    ]);
    expect(app.requests).toEqual([]);
    expect(app.useOutcomes.getState().outcomes.size).toBe(0);
  },
);

test("the one line of a sweep whose run diverged is a list", async () =>
  expect((await imported(asLines([diverged]))).rows).toMatchObject([{ cause: "divergence" }]));

test("a damaged run is named, and the others open", async () => {
  const { rows, said } = await imported(JSON.stringify([diverged, { ...finished[0], seconds: "soon" }]));
  expect(rows).toHaveLength(1);
  expect(said).toEqual([
    expect.stringMatching(/Run 2 in the list could not be read. seconds must be a number/),
  ]);
});

test.each([
  ["[]", /no runs/],
  ["[1, 2, 3, 4, 5]", /Run 1 .* no "experiment".*Nor could 2 more/],
  [`${asLines([diverged, diverged])}\n{"experiment":`, /line 3, column 15/],
  ['{"example":"soliton"}\n{"example":"soliton"}', /line 2, column 1/],
])("what holds no run changes nothing, and says why %#", async (text, reason) => {
  const { app, said } = await imported(text);
  expect(said).toEqual([expect.stringMatching(reason)]);
  expect(app.useView.getState().screen).toBe("solve");
});

test("whatever stands in a field of a run, the list opens or the fault is named", () => {
  const keys = ["version", "experiment", "diverged", "refused", "warnings", "physical", "origin", "slices"];
  const damage = fc.dictionary(fc.constantFrom(...keys), fc.jsonValue({ maxDepth: 2 }), { maxKeys: 2 });
  return fc.assert(
    fc.asyncProperty(fc.constantFrom(diverged, finished[0]), damage, async (entry, change) => {
      const { rows, said } = await imported(JSON.stringify([refused, { ...entry, ...change }]));
      if (rows.length < 2) expect(said[0]).toContain("Run 2 in the list");
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("an imported list is work that a reload would lose", async () => {
  expect(visit().hasWork()).toBe(false);
  expect((await imported(asLines(finished))).app.hasWork()).toBe(true);
});
