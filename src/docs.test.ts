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

test("docs/settings.md lists every field and example", async () => {
  const usedBy = (key) => {
    const readers = METHODS.filter((solver) => reads(solver, key));
    if (readers.length === METHODS.length) return "all";
    return readers
      .map((solver) =>
        solverName(solver)
          .replace(/^\S+’s /, "")
          .toLowerCase(),
      )
      .join(", ");
  };
  const table = (fields) =>
    markdownTable(
      ["Field", "On screen", "Values", "Meaning", ...(fields === SETTINGS ? ["Used by"] : [])],
      Object.entries(fields).map(([key, field]) => [
        `\`${key}\``,
        `${field.label} ${field.symbol ?? ""}`.trim(),
        field.kind === "choice"
          ? Object.entries(field.options)
              .map(([value, name]) => `\`${value}\` (${name})`.replace("|u|", "modulus"))
              .join(", ")
          : describeRange(field),
        field.help,
        ...(fields === SETTINGS ? [usedBy(key)] : []),
      ]),
    );
  const examples = EXAMPLES.map(({ id, title, paper }) => {
    const { method, network, scheme, steps, measureSteps } = resolveExperiment({
      version: LATEST_VERSION,
      example: id,
    }).experiment;
    return [
      `\`${id}\``,
      title + (paper ? ` (the paper's Example ${paper.number})` : ""),
      solverName(methodOf({ method, network })),
      scheme,
      measureSteps ? "auto" : steps,
    ];
  });
  const sections = [
    "# Settings\n\nThese are the fields of a [file or link](formats.md), with their names in the app. A field that you leave out takes a default that suits the problem.\nSee also [Which solver to use](using.md#which-solver-to-use) and the [glossary](glossary.md).\n\n`npx vitest run src/docs -u` writes this page from the code, so do not edit it by hand.",
    `## Experiment\n\n${table(SETTINGS)}`,
    `## Problem\n\nThese numbers go inside \`problem\`. [formats.md](formats.md#experiment) lists its other fields.\n\n${table(SWEPT_NUMBERS)}`,
    `## Examples\n\nEach example opens with these defaults in format version ${LATEST_VERSION}. "auto" means that the steps are [chosen to meet the tolerance](method.md#choosing-m).\n\n${markdownTable(["`example`", "Title", "Solver", "Scheme", "Time steps"], examples)}`,
    `## View\n\nThese fields say what is shown, and belong only in [links](formats.md#links).\n\n${table(VIEW_FIELDS)}`,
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
