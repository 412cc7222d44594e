/** What the journey needs of a browser, whichever protocol drives it. */
export interface Browser {
  goto(address: string): Promise<void>;
  /** The value of a JavaScript expression in the page. */
  evaluate(expression: string): Promise<unknown>;
  /** The same, in the page's first frame. */
  evaluateInFrame(expression: string): Promise<unknown>;
  /** Click with the pointer on the first match of an XPath. */
  click(path: string): Promise<void>;
  close(): Promise<void>;
}

export const WINDOW = { width: 1280, height: 900 };
/** Long enough for a browser to start on a loaded machine. */
export const START_MS = 180_000;
