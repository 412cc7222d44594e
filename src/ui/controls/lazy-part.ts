import { lazy, type FunctionComponent, type LazyExoticComponent } from "react";
import { offerReload } from "../app.ts";

/** A component that is loaded when it is first shown. If it cannot be, the rest of the screen stays as it is. */
export function lazyPart<Props>(
  load: () => Promise<{ default: FunctionComponent<Props> }>,
): LazyExoticComponent<FunctionComponent<Props>> {
  return lazy(() =>
    load().catch(() => {
      offerReload();
      return { default: () => null };
    }),
  );
}
