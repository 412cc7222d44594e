type Katex = typeof import("./katex.ts").default;

/** Holds KaTeX once it has arrived, so that later formulas are typeset before they are first painted. */
export const typesetter: { katex?: Katex } = {};

export async function loadKatex(): Promise<void> {
  typesetter.katex = (await import("./katex.ts")).default;
}

const FONTS = ['1em "Inter Variable"', "1em KaTeX_Main", "italic 1em KaTeX_Math", "1em KaTeX_Size1"];

/** A screen whose controls sit among formulas waits for KaTeX and its fonts, or they would move under the pointer. */
export async function withFormulas<Module>(screen: Promise<Module>): Promise<Module> {
  await loadKatex();
  await Promise.allSettled(FONTS.map((font) => document.fonts.load(font)));
  return screen;
}
