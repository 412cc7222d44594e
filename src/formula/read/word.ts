import type { Formula, Name } from "../syntax.ts";

export type Word =
  /** `alongX` marks a Z that was written as u_x, and so follows the rules for x. */
  | { kind: "name"; name: Name; alongX?: boolean }
  | { kind: "coordinate"; index: number }
  | { kind: "slope"; index: number }
  | {
      kind: "function";
      name: string;
      fewest: number;
      most: number;
      build: (...args: Formula[]) => Formula;
      /** Why these arguments will not do, if they will not. */
      fault?: (...args: Formula[]) => string | undefined;
    };
