import { holdControl, letGo } from "../../app.ts";

const MOVING_KEY = /^(Arrow|Page|Home$|End$)/;

/** Tell the state when any slider on the page is held and let go. `settle` hands over a value that was still waiting. */
export function watchLettingGo(settle: () => void): void {
  const release = (): void => {
    settle();
    letGo();
  };
  const grasp = ({ target, button }: PointerEvent): void => {
    if (button === 0 && target instanceof HTMLInputElement && target.type === "range") holdControl();
  };
  addEventListener("pointerdown", grasp, true);
  addEventListener("pointerup", release, true);
  addEventListener("pointercancel", release, true);
  addEventListener("blur", release);
  addEventListener("keydown", ({ key }) => MOVING_KEY.test(key) && holdControl(), true);
  addEventListener("keyup", release, true);
}
