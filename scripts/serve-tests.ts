// Build the app and the kernels' harness, and serve each for the browser tests.
import { build } from "vite";
import { serveFolder } from "../src/cli/serve.ts";

await build({ logLevel: "error" });
await build({ logLevel: "error", configFile: "e2e/harness/vite.config.ts" });
await serveFolder(".harness", 4181);
await serveFolder("dist/app", 4180);
