export type Library = typeof import("./plotly.ts").default;

let loading: Promise<Library> | undefined;
export const loadPlotly = (): Promise<Library> =>
  (loading ??= import("./plotly.ts").then((module) => module.default));
