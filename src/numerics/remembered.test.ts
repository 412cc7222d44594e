import { expect, test } from "vitest";
import { rememberedByValue } from "./remembered.ts";

test("a full memory forgets only what was asked for longest ago", () => {
  const worked: string[] = [];
  const ask = rememberedByValue((key: string) => worked.push(key), 3);
  for (const key of "abcadcab") ask(key);
  expect(worked.join("")).toBe("abcdb");
});
