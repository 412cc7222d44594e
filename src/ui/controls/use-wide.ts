import { useMemo, useSyncExternalStore } from "react";

/** Is the page at least this many pixels wide? */
export function useIsWide(pixels: number): boolean {
  const [subscribe, read] = useMemo(() => {
    const query = matchMedia(`(width >= ${pixels}px)`);
    const onResize = (listener: () => void): (() => void) => {
      query.addEventListener("change", listener);
      return () => query.removeEventListener("change", listener);
    };
    return [onResize, () => query.matches] as const;
  }, [pixels]);
  return useSyncExternalStore(subscribe, read);
}
