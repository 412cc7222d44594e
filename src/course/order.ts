/** The lessons as they are taught. A lesson's number is its name in links, and never changes. */
export const LESSON_ORDER = [2, 12, 13, 4, 3, 1, 5, 6, 7, 8, 9, 10, 11];
