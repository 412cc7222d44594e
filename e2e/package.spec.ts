// The package as a user gets it: installed outside the checkout, from a tarball and from a git URL.
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { done, expect, SHORT, test } from "./app.ts";

const shell = (command, cwd, input = undefined) =>
  execSync(command, { cwd, input, encoding: "utf8", stdio: "pipe" });

let folder, source;
test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "backwave-package-"));
  // A repository of the working tree as it is now, committed or not.
  source = join(folder, "source");
  for (const path of shell("git ls-files --cached --others --exclude-standard", ".")
    .trim()
    .split("\n")
    .filter(existsSync))
    cpSync(path, join(source, path));
  shell(
    "git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm source",
    source,
  );
  // Packing builds, which must not touch the build that the other tests are using.
  symlinkSync(resolve("node_modules"), join(source, "node_modules"));
});
test.afterAll(() => rmSync(folder, { recursive: true }));

const SOURCES = {
  "npm pack": () =>
    join(folder, shell(`npm pack --silent --pack-destination "${folder}"`, source).trim().split("\n").at(-1)),
  "a git URL": () => `git+${pathToFileURL(source)}`,
};

for (const [name, specifier] of Object.entries(SOURCES)) {
  test(`installed from ${name}, it solves, serves an app that trains, and imports with types @slow`, async ({
    page,
  }) => {
    test.setTimeout(900_000);
    const project = join(folder, name.replaceAll(" ", "-"));
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    shell(`npm install --prefer-offline --no-audit --no-fund "${specifier()}"`, project);

    expect(shell("npx backwave --version", project)).toMatch(/^\d+\.\d+\.\d+/);
    expect(shell("npx backwave --help", project)).toContain("solve");
    const results = JSON.parse(
      shell(
        "npx backwave solve -",
        project,
        '{ "example": "plane-wave", "steps": 10, "fitIterations": 600, "iterations": 80, "learningRate": 0.002 }',
      ),
    );
    expect(results.origin.relativeError).toBeLessThan(0.1);

    const program =
      'import { solve } from "backwave";\nconsole.log((await solve({ example: "kink", steps: 2 })).origin.estimate.length);';
    writeFileSync(join(project, "use.js"), program);
    writeFileSync(
      join(project, "use.ts"),
      `${program}\n// @ts-expect-error: there is no such scheme\nvoid solve({ scheme: "euler" });`,
    );
    expect(shell("node use.js", project)).toContain("2");
    shell(
      `"${resolve("node_modules/.bin/tsc")}" --noEmit --strict --module nodenext --target es2022 use.ts`,
      project,
    );

    const server = spawn(process.execPath, [join(project, "node_modules/.bin/backwave"), "--port", "0"]);
    try {
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(await once(server.stdout, "data")));
      await page.goto(`${address}/#${SHORT}&autorun=1`);
      await done(page);
    } finally {
      server.kill();
    }
  });
}
