import { createPreview } from "../../../state/experiment/preview.ts";
import { createSliding } from "../../../state/experiment/sliding.ts";
import { app } from "../../app.ts";
import { editor } from "../../editor/actions.ts";
import { beforeRun } from "./before-run.ts";

const sliding = createSliding({ ...app, ...editor });
beforeRun.add(sliding.settleSlider);

export const { useSliding, slideParameter } = sliding;
export const { usePreview, usePreviewProgress } = createPreview(app);
