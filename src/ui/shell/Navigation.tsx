import type { ReactElement } from "react";
import { VIEW_FIELDS } from "../../experiment/links/view.ts";
import { useView } from "../app.ts";
import { ViewLink } from "./ViewLink.tsx";

export function Navigation(): ReactElement {
  const shown = useView((view) => view.screen);
  return (
    <nav className="navigation" aria-label="Screens">
      {(["solve", "compare", "learn"] as const).map((screen) => (
        <ViewLink key={screen} to={{ screen }} current={screen === shown}>
          {VIEW_FIELDS.screen.options[screen]}
        </ViewLink>
      ))}
    </nav>
  );
}
