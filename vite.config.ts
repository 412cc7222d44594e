import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // Relative paths, so that the build works from any folder of a static host.
  base: "./",
  plugins: [react()],
  // Plotly's modules expect Node's name for it.
  define: { global: "globalThis" },
  resolve: { alias: [{ find: /^\.\/wasm-paths\.ts$/, replacement: "./wasm-paths.browser.ts" }] },
  worker: { format: "es" },
  build: { outDir: "dist/app", assetsInlineLimit: 0, chunkSizeWarningLimit: 1500 },
});
