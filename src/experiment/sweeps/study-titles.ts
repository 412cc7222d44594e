// Apart from the studies themselves, which reading a link does not need.
export const STUDY_TITLES = {
  tunnelling: "Tunnelling curve",
  race: "A race",
  tables: "The paper’s tables",
  convergence: "Convergence",
  dimension: "Dimension",
  architecture: "Architecture",
};

export type StudyName = keyof typeof STUDY_TITLES;
