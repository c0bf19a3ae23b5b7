/**
 * A key's name, in lower case. On a layout of another script, such as Cyrillic, a letter goes by the Latin one
 * that a US keyboard has in its place.
 */
export function shortcutKey({ key = "", code }: KeyboardEvent): string {
  const isOtherScript = /^[^\p{ASCII}\p{Script=Latin}]/u.test(key);
  return ((isOtherScript && /^Key([A-Z])$/.exec(code)?.[1]) || key).toLowerCase();
}
