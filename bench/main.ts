// npm run bench [-- NAME …]
import { files } from "./files.ts";
import { iteration } from "./iteration.ts";
import { lessons, smoothness, webgpu } from "./page.ts";
import { runNamed } from "./named.ts";
import { layers, live, runs, scaling } from "./runs.ts";
import { soak } from "./soak.ts";

await runNamed({ iteration, layers, runs, scaling, live, smoothness, webgpu, lessons, files, soak }, [
  "iteration",
]);
