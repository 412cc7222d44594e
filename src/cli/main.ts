#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { InputError } from "../problem/problem.ts";
import { clearLine } from "./progress.ts";
import { solveFile } from "./solve.ts";

const program = new Command("backwave")
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride();

program
  .command("solve")
  .description("solve an experiment, and print its results as JSON")
  .argument("<file>", "an experiment file, or - for standard input")
  .action(solveFile);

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
