import type { ReactElement, ReactNode } from "react";

interface Props {
  title: ReactNode;
  /** Controls or a legend, beside the title. */
  aside?: ReactNode;
  children: ReactNode;
}

export function PlotCard({ title, aside, children }: Props): ReactElement {
  return (
    <div className="card plot-card">
      <div className="plot-heading">
        <h2>{title}</h2>
        {aside}
      </div>
      {children}
    </div>
  );
}
