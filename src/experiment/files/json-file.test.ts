import { expect, test } from "vitest";
import { readJsonFile } from "./json-file.ts";

const read = (text) => readJsonFile(new TextEncoder().encode(text));

test.each([
  '```json\n{"a": 1}\n```',
  'Try this:\r\n\r\n```sh\r\nnpm start\r\n```\r\n~~~\r\n{"a": 1,}\r\n~~~\r\nIt takes {a} while.',
  '```\n{"a": 1}',
])("JSON is found inside a Markdown fence %#", (text) => expect(read(text)).toEqual({ a: 1 }));

test("a fault inside a fence is given its line in the file", () => {
  expect(() => read('Text\n```json\n{\n"a": b}\n```')).toThrow(/line 4, column 6/);
});

test("two fenced objects are refused", () => {
  expect(() => read("```\n{}\n```\n```\n{}\n```")).toThrow(/2 fenced blocks/);
});

test("a list of runs is found inside a fence", () =>
  expect(read('```json\n[\n{"a":1}]\n```')).toEqual([{ a: 1 }]));
