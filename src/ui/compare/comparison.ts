import { createComparison } from "../../state/compare/comparison.ts";
import { app } from "../app.ts";

export const { useComparison, openRow, toggleRacer } = createComparison(app);
