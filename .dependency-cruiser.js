// Which file may import which. Type imports and dynamic imports count.

/** A folder imports only from those before it. */
const LAYERS = "numerics formula problem solver experiment run course worker state ui cli".split(" ");
export const DOM_FREE = LAYERS.slice(0, LAYERS.indexOf("worker"));

const inside = (layers) => `^src/(${layers.join("|")})/`;

const rules = [
  { name: "no-circles", from: {}, to: { circular: true } },
  ...LAYERS.slice(0, -1).map((layer, n) => ({
    name: "imports-go-one-way",
    from: { path: inside([layer]) },
    to: { path: inside(LAYERS.slice(n + 1)) },
  })),
  {
    name: "only-users-import-the-package",
    from: { path: inside(LAYERS.slice(0, -1)), pathNot: "/fixtures/" },
    to: { path: "^src/index\\.ts$" },
  },
  {
    name: "the-core-knows-no-ui",
    from: { path: inside(DOM_FREE) },
    to: { path: "node_modules/(@types/)?(react|zustand)" },
  },
  {
    name: "the-solver-never-sees-the-answer",
    from: { path: inside(["solver"]) },
    to: { path: "^src/problem/(analysis/exact|reference|examples)", reachable: true },
  },
  // The other rules are blind to an import that leads nowhere.
  { name: "every-import-is-followed", from: {}, to: { path: "^\\.", couldNotResolve: true } },
];

export default {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    tsPreCompilationDeps: true,
    exclude: { path: "\\.test\\.ts$" },
    doNotFollow: { path: "node_modules" },
  },
};
