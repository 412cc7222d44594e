// The command and the library, for Node. All that they load is bundled, so the package has no dependencies.
import { readFileSync } from "node:fs";
import { defineConfig, type Plugin } from "vite";
import { licenceNotices } from "./scripts/licence-notices.ts";
import "./scripts/build-kernels.js";

const WASM_FOLDER = "node_modules/@tensorflow/tfjs-backend-wasm/dist";

const bundledTensorFlow: Plugin = {
  name: "bundled-tensorflow",
  // TensorFlow.js keeps its engine in a global. Ours is private, so that a program can load its own copy too.
  transform(code, id) {
    if (!id.endsWith("tfjs-core/dist/global_util.js")) return;
    const declaration = "let globalNameSpace;";
    if (!code.includes(declaration)) this.error("TensorFlow.js no longer declares its global as expected.");
    return code.replace(declaration, "let globalNameSpace = {};");
  },
  // The wasm backend looks for its binaries beside its own code.
  generateBundle() {
    for (const name of ["tfjs-backend-wasm.wasm", "tfjs-backend-wasm-simd.wasm"])
      this.emitFile({
        type: "asset",
        fileName: `assets/${name}`,
        source: readFileSync(`${WASM_FOLDER}/${name}`),
      });
  },
};

export default defineConfig({
  publicDir: false,
  plugins: [bundledTensorFlow, licenceNotices().write],
  define: { __dirname: "import.meta.dirname", __filename: "import.meta.filename" },
  // A package's `module` build lets unused code be dropped.
  ssr: { noExternal: true, resolve: { mainFields: ["module", "main"] } },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: "node20",
    outDir: "dist/node",
    rolldownOptions: {
      input: { index: "src/index.ts", cli: "src/cli/main.ts", "sweep-worker": "src/cli/sweep-worker.ts" },
      // Some modules are imported lazily only for the browser's sake.
      checks: { ineffectiveDynamicImport: false },
    },
  },
});
