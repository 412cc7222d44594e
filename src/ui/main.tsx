import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { keepOffline } from "../state/browser/offline.ts";
import { app, followAddress } from "./app.ts";
import { loadPlotly } from "./plots/load-plotly.ts";
import { App } from "./shell/App.tsx";
import "@fontsource-variable/inter/wght.css";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/dialog.css";
import "./styles/shell.css";
import "./styles/projector.css";
import "./styles/plots.css";
import "./styles/solve.css";
import "./styles/panels.css";
import "./styles/examples.css";
import "./styles/outcome.css";
import "./styles/solve-narrow.css";
import "./styles/editor.css";
import "./styles/sharing.css";

function start(): void {
  followAddress();
  // Fetched now, so that a run can start and be saved even if the site changes first. A failure offers a reload.
  void Promise.allSettled([import("./keeping.ts"), import("idb"), import("comlink")]);
  // On a poor network, what is on screen loads before the offline copy does.
  if (import.meta.env.PROD) void Promise.allSettled([loadPlotly()]).then(() => keepOffline(app));
  createRoot(document.getElementById("root") as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

// An opaque origin can start no worker, so public/sandbox-notice.js takes the page instead.
if (window.origin !== "null") start();
