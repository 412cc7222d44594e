import type { ReactElement } from "react";
import { withParameter, type Draft } from "../../state/experiment/draft.ts";
import type { Fault } from "../../state/experiment/read-draft.ts";
import { editDraft } from "./actions.ts";

interface Props {
  draft: Draft;
  fault?: Fault;
  /** Take a formula that may have been meant. Without this, none is offered. */
  onOffer?(text: string): void;
}

/** What is wrong in a box, and the ways to mend it in one click. */
export function FaultText({ draft, fault, onOffer }: Props): ReactElement | null {
  if (!fault) return null;
  const { message, offers = [], unknownName } = fault;
  return (
    <div className="fault-text">
      <p className="fault" role="alert">
        {message}
      </p>
      {onOffer &&
        offers.map((offer) => (
          <button key={offer} className="offer" onClick={() => onOffer(offer)}>
            {offer}
          </button>
        ))}
      {unknownName && (
        <button className="declare" onClick={() => editDraft(withParameter(draft, unknownName))}>
          Make {unknownName} a parameter
        </button>
      )}
    </div>
  );
}
