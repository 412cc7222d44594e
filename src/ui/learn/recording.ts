import { createLessonRuns } from "../../state/learn/lesson-run.ts";
import { createRecording } from "../../state/learn/recording.ts";
import { app } from "../app.ts";

export const { useRecording } = createRecording(app);
export const { useLessonRun } = createLessonRuns(app);
