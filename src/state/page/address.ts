// Keeps the address bar and the app in step, both ways.
import type { Experiment } from "../../experiment/experiment.ts";
import { readLink, writeLink, type LinkReading } from "../../experiment/links/link.ts";
import type { View } from "../../experiment/links/view.ts";
import { describeDuration, estimateCost } from "../../run/estimate.ts";
import { onThisMachine } from "../../run/slowness.ts";
import type { Subject } from "../compare/subject.ts";
import type { ExperimentPart } from "../experiment/experiment.ts";
import type { RunPart } from "../run/run.ts";
import type { ReleaseSearch, Services, Timer } from "../services.ts";
import type { Notices } from "./notices.ts";
import type { Reloading } from "./reloading.ts";
import type { ViewPart } from "./view.ts";

/** Safari throws if the address is replaced too often. */
const WRITE_EVERY_MS = 350;
const LAST_LINK = "backwave-last-link";
const LONGEST_AUTORUN_SECONDS = 60;

const NEEDS_NEWER = "This link needs a newer Backwave.";
const NOT_THE_LINKS = "What is shown is not the link’s experiment.";
const ONLY_A_PART = "What is shown is only the part that could be read.";
const MAY_NEED_NEWER =
  "The link may need a newer Backwave, and none could be fetched. Check your connection.";
const NO_UPDATE = {
  none: "This site does not have one yet, so tell whoever sent the link.",
  unreachable: "It could not be fetched, so check your connection.",
};

export interface Address {
  /** A link to what is on screen. */
  currentLink(view?: Partial<View>): string;
  /** Another example or screen is a new page for Back and Forward. An adjustment only rewrites the present one. */
  followAddress(): void;
  /** The address asks for something unknown. If there is a newer release, reload with it, or offer to. */
  updateForLink(): Promise<unknown>;
}

export function createAddress(
  app: Services & Notices & ViewPart & ExperimentPart & RunPart & Subject & Reloading,
): Address {
  const { storage, addressBar, clock, releases, hasWork, reloadPage, restoreEdit, onReload } = app;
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
  /** How many addresses have been read. */
  let visits = 0;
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
    timer = undefined;
    visits += 1;
    const link = readLink(addressBar.current().href);
    if (link.unknown) return void readDoubtful(link);
    const refused = open(link);
    reportLink(link, refused);
    if (refused.length === 0) accept(link);
    else void updateForLink();
  }

  /** Show what can be read of a link, and give the reasons for what cannot. */
  function open({ value, faults }: LinkReading): string[] {
    const view = { ...value.view };
    delete view.autorun;
    reading = true;
    const refused = [...faults, ...openOn(view.screen ?? "solve", value.experiment)];
    openView(view);
    reading = false;
    dismiss("autorun");
    return refused;
  }

  function reportLink({ warnings, unknown }: LinkReading, refused: string[], more: string[] = []): void {
    const faults = refused.map((fault, n) =>
      n === 0 ? `Part of this link could not be used. ${fault}` : fault,
    );
    report("link", unknown?.example ? [...faults, NOT_THE_LINKS] : faults, [...warnings, ...more]);
  }

  /** A damaged link never comes here. It stays in the address bar until something is changed, to be mended. */
  function accept({ value }: LinkReading): void {
    write("replaceState");
    restoreEdit();
    if (value.view.autorun && useView.getState().screen === "solve") runOrAsk();
  }

  /** A newer release may know what this one does not. Until that is settled, nothing starts and no work is replaced. */
  async function readDoubtful(link: LinkReading): Promise<void> {
    const { href } = addressBar.current();
    let refused = hasWork() ? undefined : open(link);
    if (link.unknown?.version)
      notify({ topic: "link", tone: "warning", text: `${NEEDS_NEWER} Looking for one before opening it…` });
    else if (refused) reportLink(link, refused);

    const search = await updateForLink();
    if (search === "found" || search === "overtaken") return;
    if (link.unknown?.version) {
      const retry = (): void => {
        addressBar.write("replaceState", href);
        read();
      };
      const shown =
        refused && !link.unknown.example ? [ONLY_A_PART, ...refused, ...link.warnings] : [NOT_THE_LINKS];
      const text = [NEEDS_NEWER, NO_UPDATE[search], ...shown].join(" ");
      return notify({ topic: "link", tone: "error", text, action: { label: "Try again", act: retry } });
    }
    if (addressBar.current().href !== href) return;
    refused ??= open(link);
    reportLink(link, refused, search === "unreachable" ? [MAY_NEED_NEWER] : []);
    if (refused.length === 0) accept(link);
  }

  async function updateForLink(): Promise<ReleaseSearch | "overtaken"> {
    const visit = visits;
    const { href } = addressBar.current();
    const search = await releases.findNewer();
    if (visit !== visits) return "overtaken";
    if (search !== "found") return search;
    const update = (): void => {
      clock.clearTimeout(timer);
      timer = undefined;
      // What has been done since the link was opened stays one step Back.
      if (addressBar.current().href !== href) addressBar.write("pushState", href);
      void reloadPage();
    };
    const untouched = !hasWork() && !timer && addressBar.current().href === href;
    if (untouched && releases.claimAutomaticReload()) update();
    else {
      const cost = hasWork()
        ? " Updating reloads the page, which stops any run and closes any imported list."
        : "";
      const text = `${NEEDS_NEWER} It is ready, and until you update, the link is not shown as it was meant.${cost}`;
      notify({ topic: "link", tone: "warning", text, action: { label: "Update now", act: update } });
    }
    return search;
  }

  function runOrAsk(): void {
    const { resolved } = useExperiment.getState();
    const { seconds } = estimateCost(resolved);
    if (seconds <= LONGEST_AUTORUN_SECONDS) return startRun();
    notify({
      topic: "autorun",
      tone: "warning",
      text: `This link asks for a run that may take ${describeDuration(onThisMachine(seconds))} without a GPU, so it has not been started.`,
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
    const flush = (): void => timer && write("replaceState");
    addressBar.onLeave(flush);
    onReload(flush);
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

  return { currentLink, followAddress, updateForLink };
}
