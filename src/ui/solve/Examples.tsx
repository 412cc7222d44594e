import type { ReactElement } from "react";
import { EXAMPLES } from "../../problem/examples.ts";
import { chooseExample, useExperiment } from "../../state/experiment.ts";
import { ExampleCard } from "./ExampleCard.tsx";

export function Examples(): ReactElement {
  const chosen = useExperiment((state) => state.given.example);
  return (
    <section className="examples" aria-label="Examples">
      <div className="section-heading">
        <h2>The paper’s examples</h2>
      </div>
      <div className="example-grid">
        {EXAMPLES.filter(({ paper }) => paper).map((example) => (
          <ExampleCard
            key={example.id}
            example={example}
            chosen={example.id === chosen}
            onChoose={() => chooseExample(example.id)}
          />
        ))}
      </div>
    </section>
  );
}
