// The parts that keep runs in the browser. The first paint needs none of them, so they are added after it.
import type { App } from "./app.ts";
import { Assembly } from "./assembly.ts";
import { createOutcomes, type Outcomes } from "./compare/outcomes.ts";
import { createPins, type Pins } from "./compare/pins.ts";
import { createBudget, type Budget } from "./storage/budget.ts";
import { createPersistence, type Persistence } from "./storage/persistence.ts";
import { createSavedRuns, type SavedRuns } from "./storage/saved.ts";

export type Keeping = Persistence & Budget & Outcomes & SavedRuns & Pins;

export function withKeeping(app: App): App & Keeping {
  return new Assembly(app)
    .add(createPersistence)
    .add(createBudget)
    .add(createOutcomes)
    .add(createSavedRuns)
    .add(createPins).parts;
}
