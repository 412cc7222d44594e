import type { ReactElement } from "react";
import { version } from "../../../package.json";

export function Credits(): ReactElement {
  return (
    <span className="credits">
      <span>Backwave {version}</span>
      <a href="https://arxiv.org/abs/2409.16519" target="_blank" rel="noreferrer">
        The paper: Cheung, Qiu and Yang
      </a>
    </span>
  );
}
