import type { ReactElement } from "react";
import { EXAMPLES } from "../../../problem/examples/examples.ts";
import { Dialog, type DialogProps } from "../../controls/Dialog.tsx";
import { ExampleCard } from "./ExampleCard.tsx";

export default function Gallery({ onClose }: DialogProps): ReactElement {
  return (
    <Dialog title="Gallery" wide onClose={onClose}>
      <p className="muted">
        These open with Backwave’s own networks, which train on the CPU: wave packets, or the pooled network
        in many dimensions. The paper’s network and the exact fit are under “Solver”.
      </p>
      <div className="gallery">
        {EXAMPLES.filter(({ paper }) => !paper).map((example) => (
          <ExampleCard key={example.id} example={example} described onChosen={onClose} />
        ))}
      </div>
    </Dialog>
  );
}
