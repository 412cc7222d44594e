import { useLayoutEffect, useRef, type ReactElement } from "react";
import { offerReload } from "../app.ts";
import { loadKatex, typesetter } from "./load-katex.ts";

/** Typeset mathematics. KaTeX is loaded after the first paint, and builds nodes and not markup. */
export function Tex({ children }: { children: string }): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    let current = true;
    const typeset = (): void => {
      if (current && element.current)
        typesetter.katex?.render(children, element.current, { throwOnError: false, strict: false });
    };
    if (typesetter.katex) typeset();
    else void loadKatex().then(typeset, offerReload);
    return () => {
      current = false;
    };
  }, [children]);
  return <span ref={element} className="tex" />;
}
