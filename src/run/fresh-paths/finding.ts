// What the check along fresh paths says of a run, in words.
import { percent, TRUST_LIMIT, type PathCheck, type Verdict } from "../../experiment/results.ts";

/** A reference must show 3%. The paths' bound is an estimate too, so it is held to less. */
const GOOD_BOUND = 0.025;
/** Over 15 starts or more, noise alone makes a gap this many times as large in under 1 run of 200. */
const CLEAR_OF_NOISE = 1.5;

export const estimatedErrorOf = ({ gap, bias }: PathCheck): number => gap + bias;

function levelOf({ gap, noise, bias, bound }: PathCheck): Verdict["level"] {
  if (bound <= GOOD_BOUND) return "good";
  if (bound <= TRUST_LIMIT) return "fair";
  // A gap that the paths' noise can explain says nothing either way.
  return gap > CLEAR_OF_NOISE * noise || gap - noise + bias > TRUST_LIMIT ? "poor" : "unchecked";
}

/** The verdict, and a paragraph on how it was reached. */
export function findingOf(check: PathCheck, remedy: string): { verdict: Verdict; account: string } {
  const { paths, starts, gap, noise, bias, bound } = check;
  const level = levelOf(check);
  const estimate = `within about ${percent(bound)}, judged by fresh paths`;
  const summary = {
    good: `Trustworthy: ${estimate}.`,
    fair: `Roughly right: ${estimate}.`,
    poor: `Do not trust this run: it may be ${percent(bound)} off.`,
    unchecked: "Not checked: fresh paths are too noisy to tell.",
  }[level];
  const sentences = [
    `There is no reference, so ${paths.toLocaleString("en-US")} fresh paths were followed from ${starts} plotted points.`,
    `Their means are ${percent(gap)} from the estimate, with a noise of ${percent(noise)}.`,
    bias > bound / 10 && `Errors in U and Z could mislead them by ${percent(bias)}, since f is not linear.`,
    level === "unchecked" && `The error is unlikely to be over ${percent(bound)}.`,
    level !== "good" && remedy,
  ];
  return { verdict: { level, summary }, account: sentences.filter(Boolean).join(" ") };
}
