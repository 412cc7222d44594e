import type { KeyValueStorage } from "../services.ts";

function recall(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

function remember(key: string, value: string | undefined): boolean {
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}

function onChange(key: string, listener: (value: string | undefined) => void): void {
  addEventListener("storage", (event) => {
    if (event.key === key) listener(event.newValue ?? undefined);
  });
}

export const LOCAL_STORAGE: KeyValueStorage = { recall, remember, onChange };
