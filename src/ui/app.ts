// The page's one app. Components import its stores and actions from here, by name.
import { createApp } from "../state/app.ts";
import { browserServices } from "../state/browser/services.ts";

export const app = createApp(browserServices());

export const { createWorker, display, storage } = app;
export const { useNotices, dismiss, notify } = app;
export const { useView, setView } = app;
export const { useTheme, toggleTheme } = app;
export const { useExperiment, openExperiment, adjustExperiment, setField, chooseSolver, chooseExample } = app;
export const { useRun, useIsStale, startRun, pauseRun, stopRun, resetRun, showTry } = app;
export const { useRetraining, setRetraining, holdControl, letGo } = app;
export const { usePlayback, showStep, replay, holdPlayback, useIsCatchingUp } = app;
export const { useTries } = app;
export const { useDraft } = app;
export const { currentSubject, useSubject, openSubject, useImported } = app;
export const { useQueue } = app;
export const { currentLink, followAddress, updateForLink, offerReload } = app;
