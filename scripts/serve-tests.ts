// Build the app and the kernels' harness, and serve each for the browser tests.
import { build } from "vite";
import { serveFolder } from "../src/cli/serve.ts";
import { APP_PORT, HARNESS_PORT } from "./test-ports.ts";

await build({ logLevel: "error" });
await build({ logLevel: "error", configFile: "e2e/harness/vite.config.ts" });
await serveFolder(".harness", HARNESS_PORT);
await serveFolder("dist/app", APP_PORT);
