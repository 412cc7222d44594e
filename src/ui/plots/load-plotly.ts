export type Library = typeof import("./plotly.ts").default;

export const loadPlotly = async (): Promise<Library> => (await import("./plotly.ts")).default;
