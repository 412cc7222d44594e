import type { MouseEvent, ReactElement, ReactNode } from "react";
import type { View } from "../../experiment/links/view.ts";
import { currentLink, useExperiment, useSubject, setView, useView } from "../app.ts";

interface Props {
  to: Partial<View>;
  current?: boolean;
  children: ReactNode;
}

/** A real link to another view, which can be opened in a new tab, but which otherwise leaves the run alone. */
export function ViewLink({ to, current, children }: Props): ReactElement {
  // The address follows these stores.
  useView();
  useExperiment((state) => state.given);
  useSubject();
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    setView(to);
  };
  return (
    <a href={currentLink(to)} aria-current={current ? "page" : undefined} onClick={follow}>
      {children}
    </a>
  );
}
