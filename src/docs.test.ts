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
import { PROBLEM_NUMBERS, SETTINGS } from "./experiment/settings.ts";
import { VIEW_FIELDS } from "./experiment/links/view.ts";
import { LATEST_VERSION } from "./experiment/versions/versions.ts";
import { EXAMPLES } from "./problem/examples/examples.ts";
import { markdownTable } from "./run/benchmark-report.ts";

test("docs/settings.md lists every field and example", async () => {
  const table = (fields) =>
    markdownTable(
      ["Field", "On screen", "Values", "Meaning"],
      Object.entries(fields).map(([key, field]) => [
        `\`${key}\``,
        `${field.label} ${field.symbol ?? ""}`.trim(),
        field.kind === "choice"
          ? Object.entries(field.options)
              .map(([value, name]) => `\`${value}\` (${name})`.replace("|u|", "modulus"))
              .join(", ")
          : describeRange(field),
        field.help,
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
      method,
      network,
      scheme,
      measureSteps ? "auto" : steps,
    ];
  });
  const sections = [
    "# Settings\n\nThis page is made from the declarations by `npx vitest run src/docs -u`. A missing field takes the preset's or the example's default, or one chosen for the problem.",
    `## Experiment\n\n${table(SETTINGS)}`,
    `## Problem\n\nBeside these are the [formulas](formulas.md) \`terminal\`, \`driver\` and \`exact\`, and \`slices\`.\n\n${table(PROBLEM_NUMBERS)}`,
    `## Examples\n\nThese are the defaults of version ${LATEST_VERSION}.\n\n${markdownTable(["`example`", "Title", "Method", "Network", "Scheme", "M"], examples)}`,
    `## View\n\nThese are for [links](formats.md#links) only, as are \`vary\` and \`pins\`.\n\n${table(VIEW_FIELDS)}`,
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
    .filter((path) => /(\.tsx?|\.config\.js|tsconfig\.json)$/.test(path))
    .map((path) => readFileSync(path, "utf8"))
    .join();
  const commands = Object.values(manifest.scripts).join(" ").replace("tsc", "typescript").split(" ");
  const isUsed = (name) => commands.includes(name) || new RegExp(`"${name}["/]`).test(source);
  const names = Object.keys(manifest.devDependencies).map((name) => name.replace("@types/", ""));
  expect(names.filter((name) => !isUsed(name))).toEqual([]);
});
