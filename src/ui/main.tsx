import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { followAddress } from "../state/address.ts";
import { App } from "./shell/App.tsx";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/shell.css";
import "./styles/plots.css";
import "./styles/solve.css";
import "./styles/editor.css";

followAddress();
createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
