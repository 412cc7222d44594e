// npm run bench [-- NAME …]
import { cost } from "./cost.ts";
import { files } from "./files.ts";
import { iteration } from "./iteration.ts";
import { lessons, smoothness, webgpu } from "./page.ts";
import { packets } from "./packets.ts";
import { pooled } from "./pooled.ts";
import { runNamed } from "./named.ts";
import { reuse } from "./reuse.ts";
import { live, runs, scaling } from "./runs.ts";
import { soak } from "./soak.ts";
import { mosaic } from "./mosaic.ts";

await runNamed(
  {
    iteration,
    cost,
    runs,
    scaling,
    live,
    smoothness,
    webgpu,
    lessons,
    files,
    soak,
    mosaic,
    packets,
    pooled,
    reuse,
  },
  ["iteration"],
);
