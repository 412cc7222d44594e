import { showsCarpet } from "../../../experiment/carpet.ts";
import type { FullExperiment } from "../../../experiment/experiment.ts";
import "../../styles/large-picture.css";

/** Does a plane or a carpet take the stage, with the slice beside it? */
export const hasLargePicture = (experiment: FullExperiment): boolean =>
  experiment.problem.dimension === 2 || showsCarpet(experiment);
