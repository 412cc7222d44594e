// The saved runs, outcomes and pins of the page. start.tsx loads this once the app is up.
import { withKeeping } from "../state/keeping.ts";
import { app } from "./app.ts";

export const keepingApp = withKeeping(app);

export const { usePersistence, askToPersist, checkPersistence } = keepingApp;
export const { useSaved, listSaved, renameSaved, reopenSaved, deleteSaved, undoDelete, deleteAllSaved } =
  keepingApp;
export const { useOutcomes, recallOutcomes, forgetOutcomes } = keepingApp;
export const { unpin, pinnedAs, useIsPinned, pin } = keepingApp;
