import type { ReactElement } from "react";
import { additionsAfter, LATEST_VERSION } from "../../../experiment/versions/versions.ts";
import { adjustExperiment, useExperiment } from "../../app.ts";

/** An experiment from an older link or file keeps that version's defaults until someone asks for today's. */
export function OlderVersion(): ReactElement | null {
  const { given, resolved } = useExperiment();
  const { version } = resolved.experiment;
  if (additionsAfter(version).length === 0) return null;
  return (
    <p className="picked">
      This experiment keeps the defaults of version {version}.{" "}
      <button className="link" onClick={() => adjustExperiment({ ...given, version: LATEST_VERSION })}>
        Use today’s defaults
      </button>
    </p>
  );
}
