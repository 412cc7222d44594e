// The kinds of setting that a solver can declare. experiment/fields.ts reads their values.
interface Description {
  label: string;
  /** The paper's symbol. */
  symbol?: string;
  help: string;
  /** Its default, if that is the same for every problem. Otherwise the version chooses one. */
  usual?: number | string;
}

export interface NumberField extends Description {
  kind: "number";
  whole: boolean;
  min: number;
  max: number;
  /** Is `min` itself out of range? */
  above?: boolean;
  /** Is 0 out of range? */
  nonZero?: boolean;
  /** The stops of its slider, which cover the useful part of the range. */
  stops?: number[];
}

export interface ChoiceField<Value extends string = string> extends Description {
  kind: "choice";
  /** Each value, with its name on screen. */
  options: Record<Value, string>;
}

export type Field = NumberField | ChoiceField;
export type ValueOf<F extends Field> = F extends ChoiceField<infer Value> ? Value : number;

type NumberSpec = Omit<NumberField, "kind" | "whole">;
export const integer = (spec: NumberSpec): NumberField => ({ kind: "number", whole: true, ...spec });
export const real = (spec: NumberSpec): NumberField => ({ kind: "number", whole: false, ...spec });
export const choice = <Value extends string>(spec: Omit<ChoiceField<Value>, "kind">): ChoiceField<Value> => ({
  kind: "choice",
  ...spec,
});

/** The values of a solver's settings. An experiment does not fit, since its `problem` may hold the answer. */
export type ValuesOf<Fields extends Record<string, Field>> = {
  [Key in keyof Fields]: ValueOf<Fields[Key]>;
} & { problem?: never };

/** Every solver is also chosen by `method`. */
export const keysOf = <Fields extends object>(fields: Fields): ("method" | keyof Fields)[] => [
  "method",
  ...(Object.keys(fields) as (keyof Fields)[]),
];
