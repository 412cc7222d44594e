import { useEffect, useRef, type ReactElement } from "react";

/** Typeset mathematics. KaTeX is loaded after the first paint, and builds nodes and not markup. */
export function Tex({ children }: { children: string }): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    let current = true;
    void import("./katex.ts").then(({ default: katex }) => {
      if (current && element.current)
        katex.render(children, element.current, { throwOnError: false, strict: false });
    });
    return () => void (current = false);
  }, [children]);
  return <span ref={element} className="tex" />;
}
