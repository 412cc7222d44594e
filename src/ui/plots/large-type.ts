import { createContext, use } from "react";
import { useView } from "../app.ts";
import { useIsWide } from "../controls/use-wide.ts";

/** Is this inside the panel that fills the stage? */
export const Enlarged = createContext(false);

/** In CSS pixels. */
export const TEXT_SIZES = { usual: 11, projector: 16, enlarged: 17, both: 21 };

/** The size of a figure's labels. On a phone an enlarged panel is no wider, so its labels do not grow. */
export function useTextSize(): number {
  const projector = useView((view) => view.projector === 1);
  const isWide = useIsWide(860);
  if (use(Enlarged) && isWide) return projector ? TEXT_SIZES.both : TEXT_SIZES.enlarged;
  return projector ? TEXT_SIZES.projector : TEXT_SIZES.usual;
}
