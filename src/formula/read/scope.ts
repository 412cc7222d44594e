import type { Formula } from "../syntax.ts";

/** What a formula may refer to. */
export interface Scope {
  dimension: number;
  allowsU: boolean;
  /** Is it an initial wave, which may be made of stationary states? */
  allowsStates?: boolean;
  /** Is it a heat problem's driver, where Z is ∇u and Y is u? */
  allowsZ?: boolean;
  /** Read as format version 3 does: with its functions, and never with a derivative taken for a product. */
  version3?: boolean;
  /** Is the one coordinate written r? */
  radial?: boolean;
  /** Declared names, each of which passes `faultOfName`. They win over any other reading of their letters. */
  parameters?: readonly string[];
  /** Never read as format version 1 does, where an undeclared `E0` is e·0. Any parameter implies it. */
  strict?: boolean;
}

/** One attempt to read a text. */
export interface Reading extends Scope {
  /** Are the spellings that came after format version 1 known? */
  later: boolean;
  /** What each parameter and each leading assignment stands for. */
  declared: ReadonlyMap<string, Formula>;
  /** Where in the text to begin. */
  start: number;
}
