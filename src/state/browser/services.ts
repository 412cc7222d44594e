import { SolverWorker } from "../../worker/client.ts";
import type { AddressBar, Display, Services, StoragePermission } from "../services.ts";
import { connectDatabase } from "../storage/database.ts";
import { LOCAL_STORAGE } from "./local-storage.ts";
import { RELEASES, reportMissingFile } from "./releases.ts";
import { SYSTEM_CLOCK } from "./system-clock.ts";

const ADDRESS_BAR: AddressBar = {
  current: () => new URL(location.href),
  write(how, link) {
    try {
      history[how](null, "", link);
    } catch {
      // A sandboxed frame may not touch its history, and Share still gives the link.
    }
  },
  navigate(fragment) {
    location.hash = fragment;
  },
  onNavigate: (listener) => addEventListener("popstate", listener),
  onLeave: (listener) => addEventListener("pagehide", listener),
};

// Over plain http there is no way to ask.
const STORAGE_PERMISSION: StoragePermission = {
  request: async () => Boolean(await navigator.storage?.persist?.().catch(() => false)),
  isGranted: async () => Boolean(await navigator.storage?.persisted?.().catch(() => false)),
};

function browserDisplay(): Display {
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  return {
    isHidden: () => document.hidden,
    prefersStillness: () => matchMedia("(prefers-reduced-motion: reduce)").matches,
    systemTheme: () => (systemDark.matches ? "dark" : "light"),
    onSystemTheme: (listener) => systemDark.addEventListener("change", listener),
    showTheme(theme) {
      document.documentElement.dataset.theme = theme;
    },
  };
}

const startThread = (): Worker =>
  new Worker(new URL("../../worker/solver.worker.ts", import.meta.url), { type: "module" });

export function browserServices(): Services {
  return {
    createWorker: () => new SolverWorker(startThread, reportMissingFile),
    cores: navigator.hardwareConcurrency,
    database: connectDatabase("backwave"),
    storage: LOCAL_STORAGE,
    storagePermission: STORAGE_PERMISSION,
    addressBar: ADDRESS_BAR,
    releases: RELEASES,
    clock: SYSTEM_CLOCK,
    display: browserDisplay(),
  };
}
