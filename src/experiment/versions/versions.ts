import type { Experiment } from "../experiment.ts";
import { V1 } from "./v1.ts";
import { V2 } from "./v2.ts";
import type { Version } from "./version.ts";

/** From version 1 on. */
const VERSIONS: Version[] = [V1, V2];

/** The version of whatever is begun in the app today. */
export const LATEST_VERSION = VERSIONS.length;

/** The first release wrote links and files with no version. */
export const versionOf = ({ version }: Experiment): number => version ?? 1;

export const defaultsOf = (experiment: Experiment): Version => VERSIONS[versionOf(experiment) - 1];
