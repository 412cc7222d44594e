import { Pin } from "lucide-react";
import { useEffect, useMemo, useRef, type ReactElement } from "react";
import type { FinishedRun } from "../../../experiment/files/results-file.ts";
import type { Try } from "../../../state/run/tries.ts";
import { showTry, useTries } from "../../app.ts";
import { editor } from "../../editor/actions.ts";
import { pin, pinnedAs, unpin, useIsPinned } from "../../keeping.ts";
import { Swatch } from "../../plots/Legend.tsx";
import { usePalette } from "../../plots/palette.ts";
import type { Scene } from "../scene.ts";
import { ghostStyle } from "./ghost.ts";
import { useGhost } from "./use-ghost.ts";
import { changesOf, outcomeOf } from "./wording.ts";
import "../../styles/tries.css";

function goBack({ record, given }: Try): void {
  showTry(record, given);
  editor.noteNumbers();
}

function PinTry({ run, place }: { run: FinishedRun; place: number }): ReactElement {
  const pinned = useIsPinned(run.results);
  return (
    <button
      className="try-pin"
      aria-label={`Keep try ${place} for Compare`}
      aria-pressed={pinned}
      title={pinned ? "Unpin this try" : "Pin this try for the Compare screen"}
      onClick={() => (pinned ? unpin(pinnedAs(run.results)) : void pin(run))}
    >
      <Pin />
    </button>
  );
}

function Strip({ scene, tries }: { scene: Scene; tries: Try[] }): ReactElement {
  const current = useTries((state) => (scene.sketched ? undefined : state.current));
  const ghost = useGhost(scene);
  const palette = usePalette();
  const changes = useMemo(() => changesOf(tries), [tries]);

  // On a phone the strip scrolls, and a new try comes at its far end.
  const list = useRef<HTMLOListElement>(null);
  const newest = tries.at(-1)?.key;
  useEffect(() => void list.current?.scrollTo({ left: list.current.scrollWidth }), [newest]);

  return (
    <section className="tries" aria-label="Recent tries">
      <h2>Tries</h2>
      <ol ref={list}>
        {tries.map(({ key, record }, n) => (
          <li key={key} data-level={record.results?.verdict.level ?? "poor"}>
            <button
              className="try"
              aria-current={key === current?.key}
              title={`Go back to this try: ${changes[n]}`}
              onClick={() => goBack(tries[n])}
            >
              <b>{changes[n]}</b>{" "}
              <span>
                {outcomeOf(record)}
                {record === ghost && <Swatch {...ghostStyle(palette)} />}
              </span>
            </button>
            {record.results && (
              <PinTry run={{ results: record.results, frames: record.frames }} place={n + 1} />
            )}
          </li>
        ))}
      </ol>
    </section>
  );
}

/** The recent tries of this equation, once there are two to compare. */
export function Tries({ scene }: { scene: Scene }): ReactElement | null {
  const tries = useTries((state) => state.tries);
  return tries.length > 1 ? <Strip scene={scene} tries={tries} /> : null;
}
