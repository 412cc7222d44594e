import { hasEquation, type Experiment } from "../../experiment/experiment.ts";
import { checkFileSize, readJsonFile } from "../../experiment/files/json-file.ts";
import { readExperiment } from "../../experiment/read.ts";
import { isResultsFile, readResultsFile } from "../../experiment/files/results-file.ts";
import { entriesOfList, readRunList } from "../../experiment/files/run-list.ts";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { salvage } from "../../experiment/salvage.ts";
import { InputError } from "../../problem/problem.ts";
import type { App } from "../app.ts";
import { arrangeList } from "../compare/arrange-list.ts";

function reasonsToRefuse(experiment: Experiment): string[] {
  try {
    resolveExperiment(experiment);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [error.message];
  }
}

/** Open an experiment, results or a list of runs. A file that holds no usable equation leaves everything as it was. */
export async function importFile(app: App, file: File): Promise<void> {
  const { holdImported, openExperiment, openFinished, report, setView, useExperiment } = app;
  const tell = (faults: string[], warnings: string[] = []): void => {
    const named = (notes: string[]): string[] =>
      notes.map((note, n) => (n === 0 ? `${file.name}: ${note}` : note));
    report("import", named(faults), faults.length > 0 ? warnings : named(warnings));
  };
  try {
    checkFileSize(file.size);
    const bytes = await file
      .arrayBuffer()
      .catch(() => Promise.reject(new InputError("It could not be read. Is it a folder?")));
    const given = readJsonFile(new Uint8Array(bytes));
    const entries = entriesOfList(given);
    if (entries) {
      const { value, faults, warnings } = readRunList(entries);
      if (value.length > 0) {
        holdImported({ fileName: file.name, ...arrangeList(value) });
        setView({ screen: "compare", study: "imported" });
      }
      return tell(faults, warnings);
    }
    if (isResultsFile(given)) {
      const { value, warnings } = readResultsFile(given);
      openFinished(value);
      return tell([], warnings);
    }
    const { value, faults, warnings } = readExperiment(given);
    if (!hasEquation(value)) {
      return tell(
        faults.length > 0
          ? faults
          : ["It is neither results nor an experiment, which needs an example or a problem."],
        warnings,
      );
    }
    const onlyAnExampleIsLeft = !value.example && salvage(value).value.example;
    if (onlyAnExampleIsLeft) return tell([...faults, ...reasonsToRefuse(value)], warnings);
    setView({ screen: "solve" });
    const refusals = openExperiment(value);
    const { resolved } = useExperiment.getState();
    tell([...faults, ...refusals], [...warnings, ...resolved.analysis.doubts, ...resolved.warnings]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    tell([error.message]);
  }
}
