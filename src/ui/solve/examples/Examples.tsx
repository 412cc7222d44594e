import { Suspense, useState, type ReactElement } from "react";
import { EXAMPLES, findExample } from "../../../problem/examples/examples.ts";
import { useExperiment } from "../../app.ts";
import { lazyPart } from "../../controls/lazy-part.ts";
import { ExampleCard } from "./ExampleCard.tsx";

const Gallery = lazyPart(() => import("./Gallery.tsx"));

const FROM_THE_PAPER = EXAMPLES.filter(({ paper }) => paper);

/** On a phone the examples are below the wave that they change. */
const showWave = (): void => scrollTo(0, 0);

export function Examples(): ReactElement {
  const chosen = useExperiment((state) => state.given.example);
  const [browsing, setBrowsing] = useState(false);
  const hasCard = FROM_THE_PAPER.some(({ id }) => id === chosen);
  return (
    <section className="examples" aria-label="Examples">
      <div className="section-heading">
        <h2>{hasCard ? "From the paper" : (findExample(chosen)?.title ?? "Your equation")}</h2>
        <button className="link" onClick={() => setBrowsing(true)}>
          Gallery
        </button>
      </div>
      {!hasCard && (
        <p className="help" aria-hidden>
          Or try one from the paper:
        </p>
      )}
      <div className="example-grid" role="group" aria-label="From the paper">
        {FROM_THE_PAPER.map((example) => (
          <ExampleCard key={example.id} example={example} onChosen={showWave} />
        ))}
      </div>
      <Suspense>{browsing && <Gallery onChosen={showWave} onClose={() => setBrowsing(false)} />}</Suspense>
    </section>
  );
}
