// The package as a user gets it: installed outside the checkout, from a tarball and from a git URL.
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { NOTICES_FILE } from "../scripts/licence-notices.ts";
import { sample } from "../src/run/fixtures/sample.ts";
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

/** Some of the libraries in each build. In the app, only the worker has the wasm backend. */
const BUNDLED = {
  app: ["react", "plotly.js", "@tensorflow/tfjs-backend-wasm", "@fontsource-variable/inter"],
  node: ["commander", "@tensorflow/tfjs-core"],
};

const bytesIn = (path) =>
  readdirSync(path, { recursive: true }).reduce((sum, name) => sum + statSync(join(path, name)).size, 0);

// A git URL installs every development dependency again, which takes minutes.
for (const [name, specifier] of sample(Object.entries(SOURCES), ["npm pack"])) {
  test(`installed from ${name}, it solves, serves an app that trains, and imports with types @slow`, async ({
    page,
  }) => {
    test.setTimeout(900_000);
    const project = join(folder, name.replaceAll(" ", "-"));
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    shell(`npm install --prefer-offline --no-audit --no-fund "${specifier()}"`, project);

    const installed = join(project, "node_modules");
    expect(readdirSync(installed).filter((entry) => !entry.startsWith("."))).toEqual(["backwave"]);
    expect(bytesIn(installed)).toBeLessThan(30e6);
    for (const [build, libraries] of Object.entries(BUNDLED)) {
      const notices = readFileSync(join(installed, "backwave/dist", build, NOTICES_FILE), "utf8");
      for (const library of libraries) expect(notices).toMatch(new RegExp(`^${library} \\d`, "m"));
      expect(notices).toContain("TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION");
    }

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

    const sweep =
      '{ "experiment": { "example": "soliton", "steps": 1, "iterations": 1, "fitIterations": 1 }, "seeds": 2 }';
    const lines = shell("npx backwave sweep - --jobs 2", project, sweep).trim().split("\n");
    expect(lines.map((line) => JSON.parse(line).experiment.seed)).toEqual([1, 2]);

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

    // A program's own TensorFlow.js keeps its backend while Backwave's trains.
    writeFileSync(
      join(project, "beside.js"),
      `import tf from "${pathToFileURL(resolve("node_modules/@tensorflow/tfjs/dist/tf.node.js"))}";
      import { solve } from "backwave";
      await tf.setBackend("cpu");
      const { backend } = await solve({ example: "soliton", steps: 1, iterations: 1, fitIterations: 1, backend: "wasm-ops" });
      console.log(backend, tf.getBackend());`,
    );
    expect(shell("node beside.js", project).trim()).toBe("wasm-ops cpu");

    // Node reports each module that it loads.
    const loaded = (backend) => {
      writeFileSync(
        join(project, "loads.js"),
        `import { Session } from "node:inspector/promises";
        import { solve } from "backwave";
        await solve({ example: "soliton", steps: 1, iterations: 1, fitIterations: 1, backend: "${backend}" });
        const session = new Session();
        session.connect();
        session.on("Debugger.scriptParsed", ({ params }) => params.url.includes("/backwave/") && console.log(params.url));
        await session.post("Debugger.enable");`,
      );
      const urls = shell("node loads.js", project).trim().split("\n");
      return urls.map((url) => readFileSync(new URL(url), "utf8")).join();
    };
    expect(loaded("auto").includes("_tfengine")).toBe(false);
    expect(loaded("wasm-ops").includes("_tfengine")).toBe(true);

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
