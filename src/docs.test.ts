// The manual stays true: its tables come from the declarations, and its links and commands exist.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../package.json";
import { CONTENT_SECURITY_POLICY } from "../vite.config.ts";
import { describeRange } from "./experiment/fields.ts";
import { readLink } from "./experiment/links/link.ts";
import { readExperiment, strictly } from "./experiment/read.ts";
import { resolveExperiment } from "./experiment/resolve.ts";
import { SETTINGS } from "./experiment/settings.ts";
import { VIEW_FIELDS } from "./experiment/links/view.ts";
import { reads, solverName } from "./experiment/solver-choice.ts";
import { SWEPT_NUMBERS } from "./experiment/sweeps/vary.ts";
import { LATEST_VERSION } from "./experiment/versions/versions.ts";
import { EXAMPLES } from "./problem/examples/examples.ts";
import { markdownTable } from "./run/benchmark-report.ts";
import { methodOf, METHODS } from "./solver/methods.ts";

const SOME = "the solvers in brackets";

/** The items that share each name, in order of first appearance. */
const groupedBy = (items, nameOf) =>
  [...new Set(items.map(nameOf))].map((name) => [name, items.filter((item) => nameOf(item) === name)]);

const letters = (text) => text.toLowerCase().replace(/\W/g, "");

/** A name on screen is given only where it says more than the value does. */
const named = (value, name) => `\`${value}\`` + (letters(name) === letters(value) ? "" : ` (${name})`);

const valuesOf = (field) =>
  field.kind === "choice"
    ? Object.entries(field.options)
        .map(([value, name]) => named(value, name.replace("|u|", "modulus")))
        .join(", ")
    : describeRange(field)
        .replace(/^a whole number from 0 to 1$/, "0 or 1")
        .replace(/^a (whole )?number (from )?/, (_, whole) => (whole ? "whole numbers, " : ""))
        .replaceAll("1,000,000,000,000", "10¹²");

const fieldTable = (entries, labelled = true) =>
  markdownTable(
    ["Field", "Values", "Meaning"],
    entries.map(([key, field]) => [named(key, labelled ? field.label : key), valuesOf(field), field.help]),
  );

test("docs/settings.md lists every field and example", async () => {
  const readersOf = (key) =>
    METHODS.filter((solver) => reads(solver, key)).map((solver) =>
      solverName(solver)
        .replace(/^\S+’s /, "")
        .toLowerCase(),
    );
  const settingSection = ([key]) => {
    const readers = readersOf(key);
    if (readers.length === METHODS.length) return "every solver";
    return readers.length === 1 ? `the ${readers[0]}` : SOME;
  };
  const withReaders = ([key, field]) => [
    key,
    { ...field, help: `${field.help} (${readersOf(key).join(", ")})` },
  ];
  const mostReadFirst = Object.entries(SETTINGS).toSorted(
    ([a], [b]) => readersOf(b).length - readersOf(a).length,
  );
  const settings = groupedBy(mostReadFirst, settingSection).map(
    ([name, entries]) =>
      `## For ${name}\n\n${fieldTable(name === SOME ? entries.map(withReaders) : entries)}`,
  );
  const examples = groupedBy(EXAMPLES, ({ id }) =>
    solverName(methodOf(resolveExperiment({ version: LATEST_VERSION, example: id }).experiment)),
  ).map(([solver, some]) => `- **${solver}:** ${some.map(({ id, title }) => named(id, title)).join(", ")}.`);
  const sections = [
    "# Settings\n\nThese are the fields of a [file or link](formats.md), with their names on screen where those differ. One that you leave out takes a default that suits the problem. `npx vitest run src/docs -u` writes this page from the code.",
    ...settings,
    `## Problem\n\nA sweep can also vary these numbers of [the problem](formats.md#experiment).\n\n${markdownTable(
      ["Field", "Values"],
      groupedBy(Object.keys(SWEPT_NUMBERS), (key) => valuesOf(SWEPT_NUMBERS[key])).map(([values, keys]) => [
        keys.map((key) => `\`${key}\``).join(", "),
        values,
      ]),
    )}`,
    `## Examples\n\nThese are the values of \`example\`, by their solver in format version ${LATEST_VERSION}.\n\n${examples.join("\n")}`,
    `## View\n\nThese belong only in [links](formats.md#links).\n\n${fieldTable(Object.entries(VIEW_FIELDS), false)}`,
  ];
  await expect(`${sections.join("\n\n")}\n`).toMatchFileSnapshot("../docs/settings.md");
});

const anchorsOf = (path) =>
  [...readFileSync(path, "utf8").matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each([
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
])("the links and commands of %s work", (page) => {
  const text = readFileSync(page, "utf8");
  expect(text).toMatch(/^# /);
  for (const [, target] of text.matchAll(/\]\(([^)]+)\)/g)) {
    if (target.startsWith("http://127.0.0.1")) {
      const { value, faults, warnings } = readLink(target);
      expect([...faults, ...warnings, ...resolveExperiment(value.experiment).warnings], target).toEqual([]);
    } else if (!target.startsWith("https://arxiv.org/")) {
      const [file, anchor] = target.split("#");
      const path = file ? join(dirname(page), file) : page;
      expect(existsSync(path), target).toBe(true);
      if (anchor) expect(anchorsOf(path), target).toContain(anchor);
    }
  }
  for (const [, script, jobs] of text.matchAll(/npm run (?:-s )?([\w:]+)(?: -- ([a-z -]+)`)?/g)) {
    expect(Object.keys(manifest.scripts)).toContain(script);
    for (const job of jobs?.split(" ") ?? [])
      expect(readFileSync(manifest.scripts[script].split(" ")[1], "utf8")).toContain(job);
  }
  for (const [, json] of text.matchAll(/```json\n(.*?)```/gs))
    resolveExperiment(strictly(readExperiment(JSON.parse(json))));
});

test("docs/hosting.md gives the policy that the page carries", () =>
  expect(readFileSync("docs/hosting.md", "utf8")).toContain(CONTENT_SECURITY_POLICY));

test("every dependency is used", () => {
  const files = ["src", "e2e", "browser-tests", "scripts", "bench"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`),
  );
  const source = [...files, ...readdirSync(".")]
    .filter((path) => /(\.tsx?|\.config\.js|build-kernels\.js|tsconfig\.json)$/.test(path))
    .map((path) => readFileSync(path, "utf8"))
    .join();
  const commands = Object.values(manifest.scripts)
    .join(" ")
    .replace(/\btsc\b/, "typescript")
    .split(/[ "]/);
  const isUsed = (name) => commands.includes(name) || new RegExp(`"${name}["/]`).test(source);
  const names = Object.keys(manifest.devDependencies).map((name) => name.replace("@types/", ""));
  expect(names.filter((name) => !isUsed(name))).toEqual([]);
});
