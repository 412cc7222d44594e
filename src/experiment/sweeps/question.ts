// Which physical result a sweep asks for. physical-result.ts answers, and is loaded only where it is needed.
import { choice, real } from "../fields.ts";

export const RESULT = choice({
  label: "Result",
  options: {
    none: "None",
    share: "Share past a position",
    mass: "Mass",
    energy: "Mean energy",
    value: "u in the middle",
  },
  help: "The physical result that a sweep plots, read off each run's last wave.",
});

export const MARKER = real({
  label: "Marker",
  min: -Number.MAX_VALUE,
  max: Number.MAX_VALUE,
  help: "The position past which the share of the mass is read. If it is not given, or is outside the window, the middle is used.",
});

export type ResultName = Exclude<keyof typeof RESULT.options, "none">;

export interface Question {
  result: ResultName;
  marker?: number;
}

export const questionFrom = (result: ResultName | "none", marker?: number): Question | undefined =>
  result === "none" ? undefined : { result, ...(result === "share" && marker !== undefined && { marker }) };
