import type { ReactElement } from "react";
import { setView, useView } from "../app.ts";

export function LeaveProjector(): ReactElement | null {
  const projector = useView((view) => view.projector === 1);
  return projector ? <button onClick={() => setView({ projector: 0 })}>Leave projector mode</button> : null;
}
