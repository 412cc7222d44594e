import type { ReactElement } from "react";
import { CLASSICAL } from "../../../problem/examples/classical.ts";
import { EXAMPLES, OTHER_WAVES } from "../../../problem/examples/examples.ts";
import { TEXTBOOK } from "../../../problem/examples/textbook.ts";
import { chooseExample, useExperiment } from "../../app.ts";
import { Options } from "../../controls/Options.tsx";

const GROUPS = {
  "From the paper": EXAMPLES.filter(({ paper }) => paper),
  "Beyond the paper": OTHER_WAVES,
  "Heat, prices and control": CLASSICAL,
  "From a quantum course": TEXTBOOK,
};

/** Every example, for a screen that has no room for their cards. */
export function ExampleMenu(): ReactElement {
  const chosen = useExperiment((state) => state.given.example);
  return (
    <select
      className="example-menu"
      aria-label="Example"
      value={chosen ?? ""}
      onChange={({ target }) => chooseExample(target.value)}
    >
      {!chosen && <option value="">Your equation</option>}
      {Object.entries(GROUPS).map(([label, examples]) => (
        <optgroup key={label} label={label}>
          <Options of={examples.map(({ id, title }) => [id, title])} />
        </optgroup>
      ))}
    </select>
  );
}
