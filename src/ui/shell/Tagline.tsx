import { useEffect, useState, type ReactElement } from "react";
import { DEFAULT_VIEW } from "../../experiment/links/view.ts";
import { storage, useView } from "../app.ts";
import { ViewLink } from "./ViewLink.tsx";

const VISITED = "backwave-visited";

/** What Backwave is or, on a first visit, the offer of the course. */
export function Tagline(): ReactElement {
  const [firstVisit] = useState(() => !storage.recall(VISITED));
  const solving = useView(({ screen }) => screen === "solve");
  useEffect(() => void storage.remember(VISITED, "yes"), []);
  return firstVisit && solving ? (
    <p className="tagline offer-course">
      <span>Networks solve for waves and heat. </span>
      <ViewLink to={{ screen: "learn", lesson: DEFAULT_VIEW.lesson }}>Take the 30-minute course</ViewLink>.
    </p>
  ) : (
    <p className="tagline">Neural networks solve Schrödinger and heat equations.</p>
  );
}
