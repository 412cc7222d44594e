import { Component, type ReactNode } from "react";
import { app } from "../app.ts";

/** A part of the app threw while it was drawn. The address bar and the saved runs still hold the user's work. */
export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <div className="notice" data-tone="error" role="alert">
        <p>
          Part of Backwave could not be shown ({this.state.error.message}). Your settings and saved runs are
          kept.
        </p>
        <button onClick={app.updateAndReload}>Reload</button>
      </div>
    );
  }
}
