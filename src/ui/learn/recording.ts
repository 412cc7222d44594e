import { createRecording } from "../../state/learn/recording.ts";
import { app } from "../app.ts";

export const { useRecording } = createRecording(app);
