// npm run bench [-- NAME …]
import { iteration } from "./iteration.ts";
import { smoothness, webgpu } from "./page.ts";
import { runNamed } from "./named.ts";
import { live, runs, scaling } from "./runs.ts";

await runNamed({ iteration, runs, scaling, live, smoothness, webgpu }, ["iteration"]);
