type Store = "localStorage" | "sessionStorage";

// Private windows and embedded frames may refuse storage. Any storage may be full.

export function recall(store: Store, key: string): string | null {
  try {
    return window[store].getItem(key);
  } catch {
    return null;
  }
}

export function keysIn(store: Store): string[] {
  try {
    return Object.keys(window[store]);
  } catch {
    return [];
  }
}

export function remember(store: Store, key: string, value: string | null): void {
  try {
    if (value === null) window[store].removeItem(key);
    else window[store].setItem(key, value);
  } catch {
    // See above.
  }
}
