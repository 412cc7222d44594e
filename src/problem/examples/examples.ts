import type { Example } from "./example.ts";
import { GALLERY } from "./gallery.ts";
import { MANY_PARTICLES } from "./many-particles.ts";
import { PAPER_EXAMPLES } from "./paper.ts";

export type { Example } from "./example.ts";

export const EXAMPLES: Example[] = [...PAPER_EXAMPLES, ...GALLERY, ...MANY_PARTICLES];

export const EXAMPLE_IDS = EXAMPLES.map(({ id }) => id);

export const findExample = (id: string | undefined): Example | undefined =>
  EXAMPLES.find((example) => example.id === id);
