// The page's one editor. It comes with the first part that imports it, and not with the first paint.
import { createEditor } from "../../state/experiment/editor.ts";
import { app } from "../app.ts";
import { beforeRun } from "../solve/stage/before-run.ts";

export const editor = app.attachEditor(createEditor(app));
beforeRun.add(editor.applyDraft);

export const { useEditor, openEditor, closeEditor, editDraft, switchForm, switchToHeat, deriveForcing } =
  editor;
