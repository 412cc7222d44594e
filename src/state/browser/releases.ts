import type { Releases, ReleaseSearch } from "../services.ts";

/** Vite sends this for each import() of the page that fails. */
const MISSING_FILE = "vite:preloadError";
/** A host that takes longer than this to send one small page counts as unreachable. */
const ANSWER_MS = 10_000;
/** Another tab's requests can hold a service worker back. The page then reloads without it. */
const TAKE_OVER_MS = 10_000;

/** The name of a page's script holds a hash of the whole app, and so tells one release from another. */
const releaseOf = (html: string): string | undefined =>
  /<script[^>]* src="([^"]*assets\/[^"]+)"/.exec(html)?.[1];
const ownRelease = (): string | undefined => releaseOf(document.head.innerHTML);

async function hostedRelease(): Promise<string | undefined> {
  // The query takes the request past the service worker's copy, and past any proxy's.
  const response = await fetch(`index.html?at=${Date.now()}`, {
    cache: "no-store",
    signal: AbortSignal.timeout(ANSWER_MS),
  });
  return releaseOf(await response.text());
}

/** Plain http and some frames have no service workers, and a plain reload then gets the newest release. */
async function findRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  try {
    return await navigator.serviceWorker.getRegistration();
  } catch {
    return undefined;
  }
}

function leaves(worker: ServiceWorker, states: ServiceWorkerState[]): Promise<void> {
  return new Promise((resolve) => {
    const look = (): void => {
      if (!states.includes(worker.state)) resolve();
    };
    worker.addEventListener("statechange", look);
    look();
  });
}

async function findNewer(): Promise<ReleaseSearch> {
  if (import.meta.env.DEV) return "none";
  try {
    const hosted = await hostedRelease();
    if (!hosted) return "unreachable";
    if (hosted === ownRelease()) return "none";
    const registration = await findRegistration();
    await registration?.update();
    const installing = registration?.installing;
    if (installing) await leaves(installing, ["parsed", "installing"]);
    return installing?.state === "redundant" ? "unreachable" : "found";
  } catch {
    return "unreachable";
  }
}

async function reload(): Promise<void> {
  const waiting = (await findRegistration())?.waiting;
  if (waiting) {
    waiting.postMessage({ type: "SKIP_WAITING" });
    const patience = new Promise((resolve) => setTimeout(resolve, TAKE_OVER_MS));
    await Promise.race([leaves(waiting, ["installed"]), patience]);
  }
  location.reload();
}

function claimAutomaticReload(): boolean {
  const key = `backwave-reloaded-from-${ownRelease()}`;
  try {
    if (sessionStorage.getItem(key)) return false;
    sessionStorage.setItem(key, "1");
    return true;
  } catch {
    return false;
  }
}

export function reportMissingFile(): void {
  dispatchEvent(new Event(MISSING_FILE));
}

export const RELEASES: Releases = {
  findNewer,
  reload,
  claimAutomaticReload,
  onMissingFile: (listener) => addEventListener(MISSING_FILE, listener),
};
