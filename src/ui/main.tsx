import { createRoot } from "react-dom/client";
import { FirstPaint } from "./shell/FirstPaint.tsx";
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

// An opaque origin can start no worker, so public/sandbox-notice.js takes the page instead.
if (window.origin !== "null") {
  const root = createRoot(document.getElementById("root") as HTMLElement);
  root.render(<FirstPaint />);
  import("./start.tsx").then(
    ({ start }) => start(root),
    () => root.render(<FirstPaint failed />),
  );
}
