import { useEffect, useState, type RefObject } from "react";
import type { Size } from "./drawing.ts";

/** An element's size in whole pixels. A size no more than the least is ignored, as when the element is hidden. */
export function useSize(
  element: RefObject<HTMLElement | null>,
  leastWidth = 0,
  leastHeight = 0,
): Size | undefined {
  const [size, setSize] = useState<Size>();
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const width = Math.floor(contentRect.width);
      const height = Math.floor(contentRect.height);
      if (width > leastWidth && height > leastHeight) setSize({ width, height });
    });
    observer.observe(element.current as HTMLElement);
    return () => observer.disconnect();
  }, [element, leastWidth, leastHeight]);
  return size;
}
