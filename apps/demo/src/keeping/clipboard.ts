import { notice, tell } from "../state/notice.js";

/** Copies text. Where the browser forbids that, as on a plain http site, it is shown for copying by hand. */
export async function copyText(text: string, confirmation: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell(confirmation);
  } catch {
    notice.value = {
      text: "The browser does not allow copying. Copy from here:",
      isError: true,
      toCopy: text,
    };
  }
}
