import { Ellipsis } from "lucide-react";
import { useId, type ReactElement, type ReactNode } from "react";

/** What a first visit does not need. The browser closes it on Escape, and on a click elsewhere. */
export function MoreMenu({ children }: { children: ReactNode }): ReactElement {
  const id = useId();
  return (
    <>
      <button className="quiet" popoverTarget={id}>
        <Ellipsis />
        <span>More</span>
      </button>
      {/* It closes before an item acts, so that a dialog gives the focus back to More. */}
      <div
        id={id}
        className="more-menu card"
        popover="auto"
        onClickCapture={({ currentTarget }) => currentTarget.togglePopover(false)}
      >
        {children}
      </div>
    </>
  );
}
