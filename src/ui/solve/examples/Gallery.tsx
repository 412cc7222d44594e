import type { ReactElement } from "react";
import { CLASSICAL } from "../../../problem/examples/classical.ts";
import { OTHER_WAVES } from "../../../problem/examples/examples.ts";
import { TEXTBOOK } from "../../../problem/examples/textbook.ts";
import { Dialog, type DialogProps } from "../../controls/Dialog.tsx";
import { ExampleCard } from "./ExampleCard.tsx";
import { PICTURES } from "./pictures.tsx";

const GROUPS = [
  {
    title: "Heat, prices and control",
    note: "Random paths solve these by the classical formula, to which the paper adds one term for waves.",
    examples: CLASSICAL,
  },
  {
    title: "Waves",
    note: "These open with Backwave’s own networks, which train on the CPU: wave packets, or the pooled network in many dimensions. The paper’s network and the exact fit are under “Solver”.",
    examples: OTHER_WAVES,
  },
  {
    title: "From a quantum course",
    note: "These open with the exact fit, a Fourier method that trains nothing. A network would take far longer over them.",
    examples: TEXTBOOK,
  },
];

export default function Gallery({ onChosen, onClose }: DialogProps & { onChosen(): void }): ReactElement {
  return (
    <Dialog title="Gallery" wide onClose={onClose}>
      {GROUPS.map(({ title, note, examples }) => (
        <div key={title} className="gallery-group" role="group" aria-label={title}>
          <h3>{title}</h3>
          <p className="muted">{note}</p>
          <div className="gallery">
            {examples.map((example) => (
              <ExampleCard
                key={example.id}
                example={example}
                picture={PICTURES[example.id]}
                described
                onChosen={() => {
                  onClose();
                  onChosen();
                }}
              />
            ))}
          </div>
        </div>
      ))}
    </Dialog>
  );
}
