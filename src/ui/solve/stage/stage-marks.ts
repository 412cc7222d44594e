import type { Scene } from "../scene.ts";
import type { Part } from "./focus.ts";
import { hasLargePicture } from "./large-picture.ts";

/** What a stage's styles lay it out by. An enlarged panel takes the large picture's place. */
export const stageMarks = (scene: Scene, stale: boolean, focus?: Part): Record<string, unknown> => ({
  "data-stale": stale,
  "data-focus": focus,
  "data-large-picture": hasLargePicture(scene.experiment) && (focus ?? "waves") === "waves",
});
