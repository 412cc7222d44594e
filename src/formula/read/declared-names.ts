import { greekWord } from "./greek.ts";
import { spellingsOf } from "./parameter-names.ts";
import { LONGEST_WORD, type Vocabulary } from "./vocabulary.ts";

/** A stretch of a run of letters: a declared name if it has `name`, and a built-in word if not. */
export interface Piece {
  length: number;
  name?: string;
}

interface Cut {
  first: Piece;
  hasDeclared: boolean;
}

const isLetter = (character = ""): boolean => /[a-zA-Z]/.test(character);

/** Finds declared names in a text, also where they touch other words, as in `ik0x`. */
export class DeclaredNames {
  private readonly text: string;
  private readonly vocabulary: Vocabulary;
  private readonly spellings: [spelling: string, name: string][];
  private readonly cuts = new Map<number, Cut | undefined>();

  constructor(text: string, names: readonly string[], vocabulary: Vocabulary) {
    this.text = text;
    this.vocabulary = vocabulary;
    this.spellings = [...spellingsOf(names)];
  }

  /** The first piece of the letters at `at`, if they can be read and a declared name is among them. */
  firstPiece(at: number): Piece | undefined {
    const cut = this.spellings.length > 0 ? this.cut(at) : undefined;
    if (!cut?.hasDeclared) return undefined;
    // "gamma" is one name, even where g, a and m are declared.
    const letters = /^[a-zA-Z]*/.exec(this.text.slice(at))?.[0] ?? "";
    return greekWord(letters) && cut.first.length < letters.length ? undefined : cut.first;
  }

  /** The declared names that start at `at`. V is not the start of V0, nor \eta of \etaa. */
  startingAt(at: number): Piece[] {
    return this.spellings
      .filter(([spelling]) => {
        if (!this.text.startsWith(spelling, at)) return false;
        const next = this.text[at + spelling.length] ?? "";
        if (spelling.endsWith("}")) return next !== "_";
        return !/[\d_₀-₉]/.test(next) && !(/\\[a-zA-Z]+$/.test(spelling) && isLetter(next));
      })
      .map(([spelling, name]) => ({ length: spelling.length, name }));
  }

  private cut(at: number): Cut | undefined {
    if (!this.cuts.has(at)) this.cuts.set(at, this.longestCut(at));
    return this.cuts.get(at);
  }

  /** The sort is stable, so a declared name comes before a built-in word of the same length. */
  private longestCut(at: number): Cut | undefined {
    const pieces = this.startingAt(at);
    for (let length = 1; length <= LONGEST_WORD && isLetter(this.text[at + length - 1]); length++) {
      if (this.vocabulary.lookUp(this.text.slice(at, at + length))) pieces.push({ length });
    }
    for (const first of pieces.sort((a, b) => b.length - a.length)) {
      const end = at + first.length;
      const runsOn = isLetter(this.text[end]);
      const rest = runsOn ? this.cut(end) : undefined;
      if (rest || !runsOn) return { first, hasDeclared: Boolean(first.name ?? rest?.hasDeclared) };
    }
    return undefined;
  }
}
