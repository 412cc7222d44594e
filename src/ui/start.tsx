import { StrictMode } from "react";
import type { Root } from "react-dom/client";
import { keepOffline } from "../state/browser/offline.ts";
import { app, followAddress } from "./app.ts";
import { loadPlotly } from "./plots/load-plotly.ts";
import { App } from "./shell/App.tsx";

export function start(root: Root): void {
  followAddress();
  // Fetched now, so that a run can start and be saved even if the site changes first. A failure offers a reload.
  void Promise.allSettled([import("./keeping.ts"), import("idb"), import("comlink")]);
  // On a poor network, what is on screen loads before the offline copy does.
  if (import.meta.env.PROD) void Promise.allSettled([loadPlotly()]).then(() => keepOffline(app));
  root.render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
