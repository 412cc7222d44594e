import { useEffect, useRef, type RefObject } from "react";

/** Keeps a CSS variable at an element's height, so that what floats above it can stay clear of it. */
export function useSharedHeight(variable: `--${string}`): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const { style } = document.documentElement;
    const observer = new ResizeObserver(([{ borderBoxSize }]) =>
      style.setProperty(variable, `${borderBoxSize[0].blockSize}px`),
    );
    observer.observe(element.current as HTMLDivElement);
    return () => {
      observer.disconnect();
      style.removeProperty(variable);
    };
  }, [variable]);
  return element;
}
