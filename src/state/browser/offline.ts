import type { Notices } from "../page/notices.ts";

/**
 * Keep the app for use with no network. Unless a link needs it, an update waits until every tab is closed.
 */
export async function keepOffline({ notify, useNotices }: Notices): Promise<void> {
  try {
    const registration = await navigator.serviceWorker.register("sw.js");
    const announce = (): void => {
      if (!registration.waiting || !navigator.serviceWorker.controller) return;
      // A notice about the link may be offering this very update.
      if (useNotices.getState().notices.some(({ topic }) => topic === "link")) return;
      notify({
        topic: "update",
        tone: "info",
        text: "A new Backwave is ready. It starts once all of its tabs have been closed.",
      });
    };
    announce();
    registration.addEventListener("updatefound", () =>
      registration.installing?.addEventListener("statechange", announce),
    );
  } catch {
    // Plain http and some frames have no service workers. The app then needs its network, and works otherwise.
  }
}
