// npm run fit:sine: prints the coefficients of src/numerics/sine.ts.
import { fitSine } from "./sine-fit.ts";

console.log(fitSine().join(", "));
