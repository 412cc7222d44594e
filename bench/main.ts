// npm run bench [-- NAME …]
import { calm } from "./calm.ts";
import { cost } from "./cost.ts";
import { files } from "./files.ts";
import { iteration } from "./iteration.ts";
import { lessons, smoothness, webgpu } from "./page.ts";
import { packets } from "./packets.ts";
import { pooled } from "./pooled.ts";
import { runNamed } from "./named.ts";
import { reuse } from "./reuse.ts";
import { live, scaling } from "./runs.ts";
import { sliders } from "./sliders.ts";
import { soak } from "./soak.ts";
import { peak } from "./peak.ts";
import { speedInChromium, speedInNode } from "./speed.ts";
import { mosaic } from "./mosaic.ts";

await runNamed(
  {
    node: speedInNode,
    chromium: speedInChromium,
    peak,
    iteration,
    cost,
    scaling,
    live,
    smoothness,
    webgpu,
    lessons,
    files,
    soak,
    sliders,
    mosaic,
    packets,
    pooled,
    reuse,
    calm,
  },
  ["peak", "node", "chromium"],
);
