/** Whether a use of the browser's storage worked. It may be full, or switched off. */
export function attempt(use: () => void): boolean {
  try {
    use();
    return true;
  } catch {
    return false;
  }
}

/** The keys in local storage that begin with `prefix`, each with its text. */
export function storedUnder(prefix: string): [key: string, text: string][] {
  let entries: [string, string][] = [];
  attempt(() => (entries = Object.entries(localStorage)));
  return entries.filter(([key]) => key.startsWith(prefix));
}

/** Stores text under `prefix`, or if that is taken under `prefix-2`, `prefix-3` and so on. */
export function storeUnder(prefix: string, text: string): boolean {
  return attempt(() => {
    let key = prefix;
    for (let count = 2; (localStorage.getItem(key) ?? text) !== text; count++) key = `${prefix}-${count}`;
    localStorage.setItem(key, text);
  });
}
