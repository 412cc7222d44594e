// Compiles the CPU's kernels from AssemblyScript, unless that is done already. Builds and tests import this file first.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pid } from "node:process";
import { fileURLToPath, URL } from "node:url";

const SELF = fileURLToPath(import.meta.url);
/** Once any memory has grown, V8 checks every typed array in that thread, and loops slow down. So usual networks fit in 16 MB. */
const ROOMY = ["--initialMemory", "256"];
/** Each holds its sources in assembly/, and gets a binary.js. Beside it are its own flags for the compiler. */
const FOLDERS = { "../src/solver/gated/backends/simd": ROOMY, "../src/numerics/fft": ["--importMemory"] };

/** The bytes of a WebAssembly module, from its entry file. */
export async function compile(entry, flags = []) {
  const { default: asc } = await import("assemblyscript/asc");
  const { default: binaryen } = await import("assemblyscript/binaryen");
  // A call would spill every vector register, so all helpers are inlined.
  binaryen.setAlwaysInlineMaxSize(1000);
  let binary;
  const { error, stderr } = await asc.main(
    [
      entry,
      "-O3",
      "--enable",
      "simd",
      "--runtime",
      "stub",
      "--noAssert",
      "--debug",
      "-o",
      "out.wasm",
      ...flags,
    ],
    {
      writeFile(_, contents) {
        binary = contents;
      },
    },
  );
  if (error) throw new Error(`The kernels did not compile.\n${stderr.toString()}`);
  return binary;
}

async function build(folder, flags) {
  const source = join(folder, "assembly");
  const output = join(folder, "binary.js");
  const sources = [
    SELF,
    ...readdirSync(source)
      .sort()
      .map((name) => join(source, name)),
  ];
  const hash = sources
    .reduce((sum, path) => sum.update(readFileSync(path)), createHash("sha256"))
    .digest("hex");
  const header = `// Made by scripts/build-kernels.js from sources with the hash ${hash}.\n`;
  if (!existsSync(output) || !readFileSync(output, "utf8").startsWith(header)) {
    const { Buffer } = await import("node:buffer");
    const binary = Buffer.from(await compile(join(source, "index.ts"), flags)).toString("base64");
    // Two commands may build at once, and neither must read half a file.
    writeFileSync(`${output}.${pid}`, `${header}export const BINARY = "${binary}";\n`);
    renameSync(`${output}.${pid}`, output);
  }
}

for (const [folder, flags] of Object.entries(FOLDERS))
  await build(fileURLToPath(new URL(folder, import.meta.url)), flags);
