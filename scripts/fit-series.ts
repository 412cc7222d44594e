// npm run fit:series
import { fitKernelSeries, fitSine } from "./series.ts";

for (const [name, series] of Object.entries({ SINE_COEFFICIENTS: fitSine(), ...fitKernelSeries() }))
  console.log(`${name}: ${series.join(", ")}`);
