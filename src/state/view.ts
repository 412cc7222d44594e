import { create } from "zustand";
import { DEFAULT_VIEW, type View } from "../experiment/view.ts";

export const useView = create<View>(() => DEFAULT_VIEW);

export const setView = (change: Partial<View>): void => useView.setState(change);
