import { defineConfig } from "vite";
import app from "../../vite.config.ts";

export default defineConfig({
  root: import.meta.dirname,
  resolve: app.resolve,
  build: { outDir: "../../.harness", emptyOutDir: true, chunkSizeWarningLimit: 3000 },
});
