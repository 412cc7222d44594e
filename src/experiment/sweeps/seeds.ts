import { integer } from "../fields.ts";

export const SEEDS = integer({
  label: "Seeds",
  min: 1,
  max: 1_000_000,
  stops: [1, 2, 3, 5, 10, 20],
  help: "Runs at each point, to show the spread.",
});
