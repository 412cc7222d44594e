import { ArrowDown } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";

/** With less than this share of the pictures in view, they are easily missed. */
const SEEN_SHARE = 0.5;

/** A button at the foot of the stage, which leads to the walkers' pictures until they have been in view. */
export function ScrollCue({ target }: { target: HTMLElement }): ReactElement | null {
  const [sight, setSight] = useState<"unknown" | "hidden" | "seen">("unknown");
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => {
        const seen = entries.some(({ intersectionRatio }) => intersectionRatio >= SEEN_SHARE);
        setSight((before) => (seen || before === "seen" ? "seen" : "hidden"));
      },
      { threshold: SEEN_SHARE },
    );
    observer.observe(target);
    return () => observer.disconnect();
  }, [target]);
  if (sight !== "hidden") return null;
  return (
    <div className="scroll-cue wide-only">
      <button onClick={() => target.scrollIntoView({ block: "nearest" })}>
        <ArrowDown />
        See where the particles are
      </button>
    </div>
  );
}
