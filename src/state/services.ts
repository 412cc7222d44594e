// All that the state needs from outside. The page hands in the browser's, and a test its own.
import type { SolverWorker } from "../worker/client.ts";
import type { Database } from "./storage/database.ts";

/** Small texts kept between visits. Where storage is forbidden, nothing is kept and nothing throws. */
export interface KeyValueStorage {
  recall(key: string): string | undefined;
  /** Returns whether it was stored. */
  remember(key: string, value: string | undefined): boolean;
  /** Listen for another tab's changes to a key. */
  onChange(key: string, listener: (value: string | undefined) => void): void;
}

/** The browser's agreement to keep this site's storage when space is short. */
export interface StoragePermission {
  request(): Promise<boolean>;
  isGranted(): Promise<boolean>;
}

export interface AddressBar {
  current(): URL;
  /** Change the address without navigating. */
  write(how: "pushState" | "replaceState", link: string): void;
  navigate(fragment: string): void;
  onNavigate(listener: () => void): void;
  onLeave(listener: () => void): void;
}

/** What came of looking for a release other than the one that is running. */
export type ReleaseSearch = "found" | "none" | "unreachable";

export interface Releases {
  /** Ask the host, and download the release if there is one. */
  findNewer(): Promise<ReleaseSearch>;
  /** Load the page again, with the newest release that has been downloaded. */
  reload(): Promise<void>;
  /** True only once for each tab and release, so that reloading unasked can never loop. */
  claimAutomaticReload(): boolean;
  /** Listen for a file of this release that could not be loaded, by the page or by a worker. */
  onMissingFile(listener: () => void): void;
}

export type Timer = ReturnType<typeof setTimeout>;

export interface Clock {
  /** Milliseconds from an arbitrary start, for measuring intervals. */
  now(): number;
  /** Milliseconds since 1970. */
  date(): number;
  setTimeout(act: () => void, ms: number): Timer;
  clearTimeout(timer: Timer | undefined): void;
}

export type Theme = "light" | "dark";

export interface Display {
  isHidden(): boolean;
  prefersStillness(): boolean;
  systemTheme(): Theme;
  onSystemTheme(listener: () => void): void;
  showTheme(theme: Theme): void;
}

export interface Services {
  /** The worker's thread starts only with its first task. */
  createWorker(): SolverWorker;
  cores: number;
  database(): Promise<Database>;
  storage: KeyValueStorage;
  storagePermission: StoragePermission;
  addressBar: AddressBar;
  releases: Releases;
  clock: Clock;
  display: Display;
}
