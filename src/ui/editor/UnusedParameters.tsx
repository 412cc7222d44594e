import type { ReactElement } from "react";
import { formulaKeysOf, numberKeysOf, ROW_PARTS, type Draft } from "../../state/experiment/draft.ts";
import { readDraft } from "../../state/experiment/read-draft.ts";
import { useExperiment } from "../app.ts";
import { editDraft } from "./actions.ts";

/** Offers to remove the parameters that no box names, such as those left from an example. Their sliders do nothing. */
export function UnusedParameters({ draft }: { draft: Draft }): ReactElement | null {
  const experiment = useExperiment((state) => state.resolved.experiment);
  const texts = [
    ...(draft.equation === "between" ? [draft.lambda] : []),
    // A driver that is set aside still needs its parameters.
    ...[...formulaKeysOf(draft, true), ...numberKeysOf(draft)].map((key) => draft[key]),
    ...draft.parameters.flatMap((row) => ROW_PARTS.map((part) => row[part])),
  ];
  const parameters = draft.parameters.filter(({ name }) => texts.some((text) => text.includes(name)));
  const unused = draft.parameters.filter((row) => !parameters.includes(row)).map(({ name }) => name);
  if (unused.length === 0) return null;
  // A name may have another spelling, as σ has in sigma, so the rest must still read without them.
  if (!readDraft({ ...draft, parameters }, experiment).posed) return null;
  return (
    <p className="help">
      No formula uses {unused.join(" or ")}.{" "}
      <button className="link" onClick={() => editDraft({ parameters })}>
        {unused.length === 1 ? "Remove it" : "Remove them"}
      </button>
    </p>
  );
}
