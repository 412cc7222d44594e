import { Assembly } from "./assembly.ts";
import { createImported, type Imported } from "./compare/imported.ts";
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
import { createRetraining, type Retraining } from "./run/retraining.ts";
import { createTimings, type Timings } from "./run/timings.ts";
import { createRun, type RunPart } from "./run/run.ts";
import { createTries, type Tries } from "./run/tries.ts";
import type { Services } from "./services.ts";

export type App = Services &
  Notices &
  ViewPart &
  ThemePart &
  ExperimentPart &
  Timings &
  RunPart &
  Retraining &
  Playback &
  Tries &
  EditorSlot &
  Opening &
  Subject &
  Imported &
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
    .add(createRetraining)
    .add(createPlayback)
    .add(createTries)
    .add(createEditorSlot)
    .add(createOpening)
    .add(createSubject)
    .add(createImported)
    .add(createQueueProgress)
    .add(createReloading)
    .add(createAddress).parts;
}
