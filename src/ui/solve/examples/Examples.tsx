import { Suspense, useState, type ReactElement } from "react";
import { EXAMPLES, findExample, type Example } from "../../../problem/examples/examples.ts";
import { useExperiment } from "../../app.ts";
import { lazyPart } from "../../controls/lazy-part.ts";
import { ExampleCard } from "./ExampleCard.tsx";

const Gallery = lazyPart(() => import("./Gallery.tsx"));

const FROM_THE_PAPER = EXAMPLES.filter(({ paper }) => paper);
/** A potential, a nonlinear wave and many dimensions. */
const FEATURED = EXAMPLES.filter(({ id }) => ["barrier", "collision", "springs"].includes(id));

export function Examples(): ReactElement {
  const chosen = useExperiment((state) => state.given.example);
  const [browsing, setBrowsing] = useState(false);
  const hasCard = [...FROM_THE_PAPER, ...FEATURED].some(({ id }) => id === chosen);
  const card = (example: Example): ReactElement => <ExampleCard key={example.id} example={example} />;
  const row = (label: string, examples: Example[]): ReactElement => (
    <div className="example-row" role="group" aria-label={label}>
      <p className="help" aria-hidden>
        {label}
      </p>
      <div className="example-grid">{examples.map(card)}</div>
    </div>
  );
  return (
    <section className="examples" aria-label="Examples">
      <div className="section-heading">
        <h2>{hasCard ? "Examples" : (findExample(chosen)?.title ?? "Your equation")}</h2>
        <button className="link" onClick={() => setBrowsing(true)}>
          Gallery
        </button>
      </div>
      <div className="example-rows">
        {row("From the paper", FROM_THE_PAPER)}
        {row("Beyond the paper", FEATURED)}
      </div>
      <Suspense>{browsing && <Gallery onClose={() => setBrowsing(false)} />}</Suspense>
    </section>
  );
}
