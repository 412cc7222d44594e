/** Are two pieces of plain data equal? The order of their fields counts. */
export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
