import { expect, test } from "vitest";
import { shortcutKey } from "../../src/editor/shortcut-key.js";

test.each([
  ["ь", "KeyM", "m"],
  ["Я", "KeyZ", "z"],
  ["μ", "KeyM", "m"],
  ["z", "KeyY", "z"],
  ["ö", "KeyR", "ö"],
  ["Escape", "Escape", "escape"],
])("%s on the key %s is the shortcut %s", (key, code, name) => {
  expect(shortcutKey({ key, code })).toBe(name);
});
