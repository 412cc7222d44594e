import { useEffect, useState } from "react";
import type { SolverWorker } from "../../worker/client.ts";
import { createWorker } from "../app.ts";

/** A worker of the component's own, which is stopped when the component goes. */
export function useWorker(): SolverWorker {
  const [worker] = useState(createWorker);
  useEffect(() => () => worker.dispose(), [worker]);
  return worker;
}
