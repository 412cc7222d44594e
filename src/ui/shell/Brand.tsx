import type { ReactElement } from "react";

export const Brand = (): ReactElement => (
  <h1>
    <img src="icon.svg" alt="" width="26" height="26" />
    Backwave
  </h1>
);
