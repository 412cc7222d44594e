import { createReadStream } from "node:fs";
import { checkFileSize, readJsonFile } from "../experiment/files/json-file.ts";
import { InputError } from "../problem/problem.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** The JSON in a file, or on standard input for "-". */
export async function readInput(path: string): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      size += (chunk as Buffer).length;
      checkFileSize(size);
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${CAUSES[code] ?? message}.`);
  }
  return readJsonFile(Buffer.concat(chunks));
}
