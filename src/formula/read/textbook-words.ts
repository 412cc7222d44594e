// The functions of textbook problems, which format version 3 added.
import { binary, call, faultOfOrder, literal, type Formula, type Ordered } from "../syntax.ts";
import { contains } from "../tree.ts";
import type { Word } from "./word.ts";

type FunctionWord = Word & { kind: "function" };

const varies = (node: Formula): boolean =>
  node.kind === "coordinate" ||
  node.kind === "slope" ||
  (node.kind === "name" && ["x", "t", "u", "Z"].includes(node.name));

/** An order that a parameter gives is checked once it has a value. */
function orderFault(name: Ordered, n: Formula): string | undefined {
  const value = literal(n);
  if (value !== undefined) return faultOfOrder(name, value);
  return contains(n, varies) ? faultOfOrder(name, NaN) : undefined;
}

function word(name: string, build: FunctionWord["build"], more?: Partial<FunctionWord>): FunctionWord {
  return { kind: "function", name, fewest: build.length, most: build.length, build, ...more };
}

export const HERMITE = word("hermite", (n, z) => binary("hermite", n, z), {
  fault: (n) => orderFault("hermite", n),
});

export const FACTORIAL = word("factorial", (n) => call("factorial", n), {
  fault: (n) => orderFault("factorial", n),
});

/** MATLAB's airy(k, x) and SciPy's airy(x)[k] are Ai, Ai′, Bi and Bi′ for k from 0 to 3. */
export const AIRY = word(
  "airy",
  (k, ...[z]) => (z ? call(literal(k) === 1 ? "airyprime" : "airy", z) : call("airy", k)),
  {
    most: 2,
    fault: (k, ...[z]) =>
      z && literal(k) !== 0 && literal(k) !== 1
        ? "Of Airy’s functions there are only Ai and its slope. Write airy(x) or airyprime(x)."
        : undefined,
  },
);

const AIRY_PRIME = word("airyprime", (z) => call("airyprime", z));
const MOD = word("mod", (a, b) => binary("mod", a, b));

export const TEXTBOOK_WORDS: Record<string, Word> = {
  ...{ hermite: HERMITE, hermiteh: HERMITE, factorial: FACTORIAL, mod: MOD, remainder: MOD },
  ...{ airy: AIRY, airyai: AIRY, airyprime: AIRY_PRIME, airyaiprime: AIRY_PRIME },
  floor: word("floor", (z) => call("floor", z)),
};
