// Version 2's defaults, which are the ones that the app writes.
import { V1 } from "./v1.ts";
import type { Version } from "./version.ts";

export const V2: Version = { ...V1 };
