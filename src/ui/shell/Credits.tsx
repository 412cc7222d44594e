import type { ReactElement } from "react";
import { ViewLink } from "./ViewLink.tsx";

export function Credits(): ReactElement {
  return (
    <span className="credits">
      <ViewLink to={{ screen: "benchmark" }}>Benchmark</ViewLink>
      <a href="https://arxiv.org/abs/2409.16519" target="_blank" rel="noreferrer">
        The paper: Cheung, Qiu and Yang
      </a>
    </span>
  );
}
