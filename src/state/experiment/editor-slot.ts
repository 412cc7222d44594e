// The editor is loaded with the plots, after the first paint. This holds its place until then.
import { create } from "zustand";
import type { Store } from "../store.ts";
import type { Draft } from "./draft.ts";
import type { Editor } from "./editor.ts";

export interface EditorSlot {
  /** The draft of the editor, while it is open. */
  useDraft: Store<{ draft?: Draft }>;
  /** Call `act` now, or as soon as the editor has been loaded. */
  withEditor(act: (editor: Editor) => void): void;
  attachEditor(editor: Editor): Editor;
}

export function createEditorSlot(): EditorSlot {
  const useDraft = create<{ draft?: Draft }>(() => ({}));

  let attached: Editor | undefined;
  const waiting: ((editor: Editor) => void)[] = [];

  function withEditor(act: (editor: Editor) => void): void {
    if (attached) act(attached);
    else waiting.push(act);
  }

  function attachEditor(editor: Editor): Editor {
    attached = editor;
    editor.useEditor.subscribe(({ draft }) => useDraft.setState({ draft }));
    waiting.splice(0).forEach(withEditor);
    return editor;
  }

  return { useDraft, withEditor, attachEditor };
}
