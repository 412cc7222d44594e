import { createLessonRuns } from "../../state/learn/lesson-run.ts";
import { app } from "../app.ts";

export const { useLessonRun, useRecording } = createLessonRuns(app);
