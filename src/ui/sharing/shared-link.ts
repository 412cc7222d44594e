import type { View } from "../../experiment/links/view.ts";
import { currentLink } from "../app.ts";

/** The link to hand to others. Projector mode suits the screen that shares it, and not the phones that open it. */
export const sharedLink = (view?: Partial<View>): string => currentLink({ ...view, projector: 0 });
