import type { ReactElement } from "react";
import { fileName } from "./download.ts";

/** The command that repeats an exported JSON file. */
export function RepeatCommand({ command, name }: { command: string; name: string }): ReactElement {
  return (
    <p className="help repeat-command">
      To repeat this on the command line, save the JSON file in Backwave’s folder and run:
      <code>
        npm run -s {command} -- {fileName(`${name}.json`)}
      </code>
    </p>
  );
}
