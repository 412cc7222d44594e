import { createImported, type Imported } from "./compare/imported.ts";
import { createOutcomes, type Outcomes } from "./compare/outcomes.ts";
import { createPins, type Pins } from "./compare/pins.ts";
import { createQueueProgress, type QueueProgress } from "./compare/queue-progress.ts";
import { createSubject, type Subject } from "./compare/subject.ts";
import { createEditorSlot, type EditorSlot } from "./experiment/editor-slot.ts";
import { createExperiment, type ExperimentPart } from "./experiment/experiment.ts";
import { createAddress, type Address } from "./page/address.ts";
import { createNotices, type Notices } from "./page/notices.ts";
import { createReloading, type Reloading } from "./page/reloading.ts";
import { createTheme, type ThemePart } from "./page/theme.ts";
import { createView, type ViewPart } from "./page/view.ts";
import { createOpening, type Opening } from "./run/open.ts";
import { createPlayback, type Playback } from "./run/playback.ts";
import { createTimings, type Timings } from "./run/timings.ts";
import { createRun, type RunPart } from "./run/run.ts";
import type { Services } from "./services.ts";
import { createBudget, type Budget } from "./storage/budget.ts";
import { createPersistence, type Persistence } from "./storage/persistence.ts";
import { createSavedRuns, type SavedRuns } from "./storage/saved.ts";

/** Each part is handed the services and the parts before it, so the types refuse an order that cannot work. */
class Assembly<Parts> {
  readonly parts: Parts;

  constructor(parts: Parts) {
    this.parts = parts;
  }

  add<Part>(create: (parts: Parts) => Part): Assembly<Parts & Part> {
    return new Assembly({ ...this.parts, ...create(this.parts) });
  }
}

export type App = Services &
  Notices &
  ViewPart &
  ThemePart &
  ExperimentPart &
  Timings &
  RunPart &
  Playback &
  EditorSlot &
  Opening &
  Persistence &
  Budget &
  Outcomes &
  SavedRuns &
  Subject &
  Imported &
  Pins &
  QueueProgress &
  Reloading &
  Address;

/** The stores and their actions. A part that only a lazy screen needs is made by that screen, from the app. */
export function createApp(services: Services): App {
  return new Assembly(services)
    .add(createNotices)
    .add(createView)
    .add(createTheme)
    .add(createExperiment)
    .add(createTimings)
    .add(createRun)
    .add(createPlayback)
    .add(createEditorSlot)
    .add(createOpening)
    .add(createPersistence)
    .add(createBudget)
    .add(createOutcomes)
    .add(createSavedRuns)
    .add(createSubject)
    .add(createImported)
    .add(createPins)
    .add(createQueueProgress)
    .add(createReloading)
    .add(createAddress).parts;
}
