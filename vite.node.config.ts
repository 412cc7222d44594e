// The command and the library, for Node. Their dependencies are installed, not bundled.
import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/node",
    rolldownOptions: { input: { index: "src/index.ts", cli: "src/cli/main.ts" } },
  },
});
