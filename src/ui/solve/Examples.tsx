import { useState, type ReactElement } from "react";
import { EXAMPLES, type Example } from "../../problem/examples/examples.ts";
import { chooseExample, useExperiment } from "../app.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { ExampleCard } from "./ExampleCard.tsx";

const FROM_THE_PAPER = EXAMPLES.filter(({ paper }) => paper);
const GALLERY = EXAMPLES.filter(({ paper }) => !paper);

export function Examples(): ReactElement {
  const chosen = useExperiment((state) => state.given.example);
  const [browsing, setBrowsing] = useState(false);
  const card = (example: Example): ReactElement => (
    <ExampleCard
      key={example.id}
      example={example}
      chosen={example.id === chosen}
      described={!example.paper}
      onChoose={() => {
        chooseExample(example.id);
        setBrowsing(false);
      }}
    />
  );
  return (
    <section className="examples" aria-label="Examples">
      <div className="section-heading">
        <h2>
          {GALLERY.find(({ id }) => id === chosen)?.title ??
            (chosen ? "The paper’s examples" : "Your equation")}
        </h2>
        <button className="link" onClick={() => setBrowsing(true)}>
          Gallery
        </button>
      </div>
      <div className="example-grid">{FROM_THE_PAPER.map(card)}</div>
      {browsing && (
        <Dialog title="Gallery" wide onClose={() => setBrowsing(false)}>
          <p className="muted">
            These open with Backwave’s own networks, which train on the CPU: wave packets, or the pooled
            network in many dimensions. The paper’s network and the exact fit are under “Solver”.
          </p>
          <div className="gallery">{GALLERY.map(card)}</div>
        </Dialog>
      )}
    </section>
  );
}
