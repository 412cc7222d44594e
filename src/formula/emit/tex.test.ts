import { expect, test } from "vitest";
import { parse } from "../read/parse.ts";
import { toTex } from "./tex.ts";

const typeset = (text: string): string => toTex(parse(text, { dimension: 1, allowsU: true }));

test("max and min of two values are typeset by name, and other choices are not", () => {
  expect(typeset("2*min(1, max(x-1, 0))")).toBe("2\\,\\min(1, \\max(x - 1, 0))");
  expect(typeset("where(x>1, x, 2)")).not.toContain("max");
});
