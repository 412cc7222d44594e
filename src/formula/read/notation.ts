// Marks that other tools put round or inside a formula, and what each stands for here.

/** "G(x) =", "f[x_] :=", "lambda x:", "@(x)" and "return", before the formula proper. */
export const PREAMBLE =
  /^(?:[\s$]|\\[([]|\\?[\p{L}](?:[\p{L}\d_₀]|\{[^{}=]*\})*\s*(?:(?:\\left)?[([][^()[\]=<>]*[)\]])?\s*:?=(?!=)|lambda\b[\w\s,]*:|@\([\w\s,]*\)|return\b)*/u;

/** Julia's "x ->" and "(t, x) ->". */
export const ARROW = /(?:\p{L}+|\([\p{L}\d\s,]*\))\s*(?:->|→|↦)/uy;

/** A function inside the list of `np.piecewise`. */
export const LAMBDA = /lambda\s+(\w+)\s*:/y;

export const INFINITY = /^(?:inf|infty|infinity)$/i;

/** Spacing, delimiters of a maths mode, sizes of brackets, module prefixes and a closing semicolon. */
export const IGNORED =
  /(?:[\s$~\u200b-\u200d\u2060-\u2062\ufeff]|\\[,;:! ()[\]]|\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|limits)(?![a-zA-Z])|(?:np|numpy|jnp|c?math|Math|torch|tf|sp|sympy|scipy)\.(?=[a-zA-Z])|[;,.](?=[\s$]*$))+/y;

/** A comment in Python, MATLAB or Mathematica. A bare % could be a remainder, and # before & a Mathematica slot. */
export const COMMENT = /;?\s*#\s*\p{L}[^#&\n]*$|;\s*%.*|\(\*.*?\*\)/muy;

/** NumPy's `axis=-1`, which says only that a sum runs over the components. */
export const AXIS_ARGUMENT = /,\s*(?:axis|dim)\s*=\s*-?1\s*(?=\))/y;

/** `\mathrm{e}` and `\operatorname{sech}`: the word inside is all that counts. */
export const STYLED_WORD =
  /\\(?:mathrm|mathit|mathbf|operatorname|text|textrm)\s*(?:\{\s*([a-zA-Z]+)\s*\}|\s([a-zA-Z]))/y;

/** The limits of `\sum_{j=1}^d`. It must run over all d components, so an upper limit is kept to be checked. */
export const SUM_LIMITS =
  /(?:\\limits)?_(?:[a-z]|\{\s*[a-z]\s*(?:=\s*1\s*)?\})(?:\^(?:(\w)|\{\s*(\w+)\s*\}))?/y;

/** The normal distribution function in SciPy, Mathematica and textbooks. */
export const NORMAL_CDF_SPELLING =
  /(?:stats\.|st\.)?norm\.cdf|special\.ndtr|CDF\s*\[\s*NormalDistribution(?:\s*\[\s*\])?|(?:\\?Phi|Φ)(?=\s*(?:[([]|\\left))/y;

/** What stands before a function in NumPy and SciPy. */
export const MODULE =
  /linalg\.(?=norm)|(?:special\.(?!ndtr)(?=[a-z])|(?:spc|sc|ss)\.(?=[a-z]{3}))(?:eval_(?=hermite\b))?|eval_(?=hermite\b)/y;

/** Ai is no word of the vocabulary, where it would be found in `a i x`. */
export const AIRY_SPELLING = /(?:Ai|\\(?:mathrm|operatorname|text)\{Ai\})(?=\s*(?:[([]|\\left))/y;

/** The symbols of version 3. A % before anything but a number, a bracket or one name is a comment or a percentage. */
export const LATER_SYMBOLS: [pattern: RegExp, symbol: string][] = [
  [/!(?![!=])/y, "!"],
  [
    /%(?=\s*(?:[\d(]|\.\d|(?:\w+\.)?pi\b|\p{L}[\p{L}\d_]{0,5}\s*(?:$|[-+*/<>,)\]])))|\\b?mod(?![a-zA-Z])/uy,
    "%",
  ],
  [/⌊|\\lfloor/y, "⌊"],
  [/⌋|\\rfloor/y, "⌋"],
];

/** Longer spellings come before those that they start with. */
export const SYMBOLS: [spelling: string, symbol: string][] = Object.entries({
  conj: ["^*", "^{*}", "^\\ast", "^{\\ast}", ".conjugate()", ".conj()"],
  re: [".real"],
  im: [".imag"],
  "^": ["**", ".^", "^"],
  "*": [".*", "*", "·", "⋅", "∙", "×", "∗", "\\cdot", "\\times"],
  "/": ["./", "/", "÷", "∕", "⁄", "\\div"],
  "+": ["+"],
  "-": ["-", "−", "–", "—", "‐", "‑"],
  "<=": ["<=", "≤", "\\leq", "\\le"],
  ">=": [">=", "≥", "\\geq", "\\ge"],
  "<": ["<", "\\lt"],
  ">": [">", "\\gt"],
  "|": ["|", "∣", "\\lvert", "\\rvert", "\\vert", "\\|"],
  "&": ["&&", "&", "∧", "\\land"],
  frac: ["\\frac", "\\dfrac", "\\tfrac"],
  "(": ["(", "（"],
  ")": [")", "）"],
  "[": ["["],
  "]": ["]"],
  "{": ["{", "\\{"],
  "}": ["}", "\\}"],
  ",": [","],
}).flatMap(([symbol, spellings]) => spellings.map((spelling): [string, string] => [spelling, symbol]));

/** Single characters that stand for a word. */
export const LETTERS = new Map(
  Object.entries({
    π: "pi",
    ν: "nu",
    ψ: "u",
    Ψ: "u",
    ⅈ: "i",
    ⅇ: "e",
    ℯ: "e",
    "√": "sqrt",
    Σ: "sum",
    "∑": "sum",
    "∏": "prod",
  }),
);

export const FRACTIONS = new Map(
  Object.entries({ "½": 1 / 2, "⅓": 1 / 3, "⅔": 2 / 3, "¼": 1 / 4, "¾": 3 / 4 }),
);
