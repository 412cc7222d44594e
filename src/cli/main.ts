#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { fileURLToPath } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import { integer, readField } from "../experiment/fields.ts";
import { InputError } from "../problem/problem.ts";
import { MAIN_HELP, SOLVE_HELP, SWEEP_HELP } from "./help.ts";
import { clearLine } from "./progress.ts";
import { serveFolder } from "./serve.ts";
import { solveFile } from "./solve.ts";
import { JOBS } from "./sweep-options.ts";
import { sweepFile } from "./sweep.ts";

const program = new Command("backwave")
  .description(manifest.description)
  .version(manifest.version)
  .addHelpText("after", MAIN_HELP)
  .exitOverride();

const DEFAULT_PORT = 4173;
const PORT = integer({
  label: "port",
  min: 0,
  max: 65_535,
  help: "the port to serve on; 0 takes any free one",
});
// This file is two folders deep in the package, both as source and when built.
const APP_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ "../../dist/app", import.meta.url));

program
  .command("serve", { isDefault: true })
  .description("serve the app and print its address (the default)")
  .option("--port <number>", PORT.help, String(DEFAULT_PORT))
  .option("--host [address]", "serve a classroom network too, on this address or on all")
  .action(async ({ port, host }: { port: string; host?: string | true }) => {
    const { addresses } = await serveFolder(
      APP_FOLDER,
      readField("--port", PORT, port),
      host === true ? "0.0.0.0" : host,
    );
    process.stdout.write(addresses.map((address) => `Backwave is at ${address}\n`).join(""));
  });

program
  .command("solve")
  .description("solve an experiment, and print its results as JSON")
  .argument("<file>", "a JSON file of an experiment or of its results, or - for standard input")
  .option("--frames", "add the curves along the way, so that the app can replay the walk")
  .addHelpText("after", SOLVE_HELP)
  .action(solveFile);

program
  .command("sweep")
  .description("run a sweep, and print a line of results JSON for each run")
  .argument("<file>", "a JSON file of a sweep or of a list of runs, or - for standard input")
  .option("--jobs <number>", JOBS.help)
  .option("--shard <K/N>", "run only share K of N, where K counts from 1")
  .addHelpText("after", SWEEP_HELP)
  .action(sweepFile);

// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => process.exit(0));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    process.stderr.write(
      `${clearLine()}backwave: ${error instanceof Error ? error.message : String(error)}\n`,
    );
    process.exitCode = error instanceof InputError ? 2 : 1;
  }
}
