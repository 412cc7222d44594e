import { CLASSICAL } from "./classical.ts";
import type { Example } from "./example.ts";
import { GALLERY } from "./gallery.ts";
import { MANY_PARTICLES } from "./many-particles.ts";
import { PAPER_EXAMPLES } from "./paper.ts";
import { TEXTBOOK } from "./textbook.ts";

export type { Example } from "./example.ts";

export const OTHER_WAVES: Example[] = [...GALLERY, ...MANY_PARTICLES];

export const EXAMPLES: Example[] = [...PAPER_EXAMPLES, ...OTHER_WAVES, ...CLASSICAL, ...TEXTBOOK];

export const EXAMPLE_IDS = EXAMPLES.map(({ id }) => id);

export const findExample = (id: string | undefined): Example | undefined =>
  EXAMPLES.find((example) => example.id === id);
