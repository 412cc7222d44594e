import { Play } from "lucide-react";
import type { ReactElement } from "react";
import { Brand } from "./Brand.tsx";

/** A link is not read until the app has come, so this only guesses whether it leads to Solve. */
const leadsElsewhere = (): boolean => /\b(screen|lesson|embed|projector)=/.test(location.href);

/** The outline of Solve, while the code that reads and checks a problem is on its way. */
export function FirstPaint({ failed = false }: { failed?: boolean }): ReactElement | null {
  if (failed)
    return (
      <div className="notice" data-tone="error" role="alert">
        <p>Backwave could not be loaded. Check the connection. Your link and your saved runs are kept.</p>
        <button onClick={() => location.reload()}>Reload</button>
      </div>
    );
  if (leadsElsewhere()) return null;
  return (
    <div className="app">
      <header className="header">
        <Brand />
      </header>
      <div className="solve outline" aria-busy>
        <div className="panel">
          <div className="panel-scroll" />
          <div className="run-controls">
            <button className="primary" disabled>
              <Play />
              Run
            </button>
          </div>
        </div>
        <div className="stage">
          <div className="waves card" />
        </div>
      </div>
    </div>
  );
}
