import { createPreview } from "../../../state/experiment/preview.ts";
import { createSliding } from "../../../state/experiment/sliding.ts";
import { app, useRun } from "../../app.ts";
import { editor } from "../../editor/actions.ts";
import { giveHeadStart, noteCurves } from "../../plots/draw-queue.ts";
import { beforeRun } from "./before-run.ts";
import { watchLettingGo } from "./letting-go.ts";

const sliding = createSliding({ ...app, ...editor });
beforeRun.add(sliding.settleSlider);
watchLettingGo(sliding.settleSlider);
useRun.subscribe(({ origin, serial, record }, before) => {
  if (origin === "retried" && serial !== before.serial) giveHeadStart();
  else noteCurves(record?.curves ?? 0);
});

export const { useSliding, slideParameter } = sliding;
export const { usePreview, usePreviewProgress } = createPreview(app);
