import { add, divide, multiply, ONE, power, subtract } from "./algebra.ts";
import { call, name, negate, number, type DefinedFunction, type Formula } from "./syntax.ts";

const I = name("i");
const TWO = number(2);
const log = (z: Formula): Formula => call("log", z);
const sqrt = (z: Formula): Formula => call("sqrt", z);
const asinh = (z: Formula): Formula => log(add(z, sqrt(add(power(z, TWO), ONE))));
const atanh = (z: Formula): Formula => divide(subtract(log(add(ONE, z)), log(subtract(ONE, z))), TWO);
const asin = (z: Formula): Formula =>
  multiply(negate(I), log(add(multiply(I, z), sqrt(subtract(ONE, power(z, TWO))))));

/** Principal values, in terms of the core functions. */
export const DEFINITIONS: Record<DefinedFunction, (z: Formula) => Formula> = {
  tan: (z) => divide(call("sin", z), call("cos", z)),
  cot: (z) => divide(call("cos", z), call("sin", z)),
  sec: (z) => divide(ONE, call("cos", z)),
  csc: (z) => divide(ONE, call("sin", z)),
  coth: (z) => divide(ONE, call("tanh", z)),
  csch: (z) => divide(ONE, call("sinh", z)),
  asin,
  acos: (z) => subtract(divide(name("pi"), TWO), asin(z)),
  atan: (z) => multiply(negate(I), atanh(multiply(I, z))),
  asinh,
  acosh: (z) => log(add(z, multiply(sqrt(add(z, ONE)), sqrt(subtract(z, ONE))))),
  atanh,
  arg: (z) => call("im", log(z)),
  log2: (z) => divide(log(z), log(TWO)),
  log10: (z) => divide(log(z), log(number(10))),
};

export const isDefined = (name: string): name is DefinedFunction => Object.hasOwn(DEFINITIONS, name);
