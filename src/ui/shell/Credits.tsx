import type { ReactElement } from "react";
import { version } from "../../../package.json";

export const Credits = (): ReactElement => (
  <span className="credits">Backwave {version}, after Cheung, Qiu and Yang</span>
);
