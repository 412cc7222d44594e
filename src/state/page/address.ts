// Keeps the address bar and the app in step, both ways.
import type { Experiment } from "../../experiment/experiment.ts";
import { readLink, writeLink } from "../../experiment/links/link.ts";
import type { View } from "../../experiment/links/view.ts";
import { describeDuration, estimateCost } from "../../run/estimate.ts";
import type { Subject } from "../compare/subject.ts";
import type { ExperimentPart } from "../experiment/experiment.ts";
import type { RunPart } from "../run/run.ts";
import type { Services, Timer } from "../services.ts";
import type { Notices } from "./notices.ts";
import type { ViewPart } from "./view.ts";

/** Safari throws if the address is replaced too often. */
const WRITE_EVERY_MS = 350;
const LAST_LINK = "backwave-last-link";
const LONGEST_AUTORUN_SECONDS = 60;

export interface Address {
  /** A link to what is on screen. */
  currentLink(view?: Partial<View>): string;
  /** Another example or screen is a new page for Back and Forward. An adjustment only rewrites the present one. */
  followAddress(): void;
}

export function createAddress(
  app: Services & Notices & ViewPart & ExperimentPart & RunPart & Subject,
): Address {
  const { storage, addressBar, clock } = app;
  const {
    dismiss,
    notify,
    report,
    useView,
    openView,
    useExperiment,
    openExperiment,
    useRun,
    startRun,
    useHeldSubject,
    currentSubject,
    openSubject,
  } = app;

  function fragment(view: Partial<View> = {}): string {
    const shown = { ...useView.getState(), ...view };
    return writeLink({ experiment: experimentOn(shown.screen), view: shown });
  }

  function experimentOn(screen: View["screen"]): Experiment {
    return screen === "compare" ? currentSubject() : useExperiment.getState().given;
  }

  /** Take a link's experiment. Only a link to the Solve screen, with another experiment, replaces a run. */
  function openOn(screen: View["screen"], experiment: Experiment): string[] {
    if (writeLink({ experiment, view: {} }) === writeLink({ experiment: experimentOn(screen), view: {} }))
      return [];
    if (screen === "compare") return openSubject(experiment);
    return screen === "solve" || !useRun.getState().record ? openExperiment(experiment) : [];
  }

  function currentLink(view?: Partial<View>): string {
    const { origin, pathname } = addressBar.current();
    // A "#" that was escaped on the way ends up in the path.
    return `${origin}${pathname.replace(/%23.*/, "")}#${fragment(view)}`;
  }

  let timer: Timer | undefined;
  let lastWrite = -Infinity;
  let reading = false;
  let justPushed = false;

  function write(how: "pushState" | "replaceState"): void {
    clock.clearTimeout(timer);
    timer = undefined;
    lastWrite = clock.now();
    if (how === "pushState") {
      justPushed = true;
      queueMicrotask(() => {
        justPushed = false;
      });
    }
    if (currentLink() !== addressBar.current().href) addressBar.write(how, currentLink());
  }

  function read(): void {
    clock.clearTimeout(timer);
    const { value, faults, warnings } = readLink(addressBar.current().href);
    const { autorun, ...view } = value.view;
    reading = true;
    const refused = [...faults, ...openOn(view.screen ?? "solve", value.experiment)];
    openView(view);
    reading = false;
    report(
      "link",
      refused.map((fault, n) => (n === 0 ? `Part of this link could not be used. ${fault}` : fault)),
      warnings,
    );
    // A damaged link stays in the address bar until something is changed, so that it can be mended.
    if (refused.length === 0) write("replaceState");
    dismiss("autorun");
    if (autorun && refused.length === 0 && useView.getState().screen === "solve") runOrAsk();
  }

  function runOrAsk(): void {
    const { resolved } = useExperiment.getState();
    const { seconds } = estimateCost(resolved);
    if (seconds <= LONGEST_AUTORUN_SECONDS) return startRun();
    notify({
      topic: "autorun",
      tone: "warning",
      text: `This link asks for a run that may take ${describeDuration(seconds)} without a GPU, so it has not been started.`,
      action: { label: "Start it", act: () => startRun() },
    });
  }

  function followAddress(): void {
    const { hash, search } = addressBar.current();
    const last = hash || search ? undefined : storage.recall(LAST_LINK);
    read();
    if (last && last !== fragment()) {
      const action = { label: "Reopen it", act: () => addressBar.navigate(last) };
      notify({ topic: "return", tone: "info", text: "Your last experiment is still here.", action });
    }
    addressBar.onNavigate(read);
    addressBar.onLeave(() => timer && write("replaceState"));
    const changed = (newPage: boolean): void => {
      if (reading) return;
      dismiss("return");
      if (!useView.getState().embed) storage.remember(LAST_LINK, fragment());
      clock.clearTimeout(timer);
      // Changes made together, such as a screen and its experiment, are one page.
      if (newPage) write(justPushed ? "replaceState" : "pushState");
      else if (clock.now() - lastWrite > WRITE_EVERY_MS) write("replaceState");
      else timer = clock.setTimeout(() => write("replaceState"), lastWrite + WRITE_EVERY_MS - clock.now());
    };
    useExperiment.subscribe(({ change }) => changed(change === "opened"));
    useHeldSubject.subscribe(() => changed(true));
    useView.subscribe((view, before) =>
      changed((["screen", "study", "lesson"] as const).some((key) => view[key] !== before[key])),
    );
  }

  return { currentLink, followAddress };
}
