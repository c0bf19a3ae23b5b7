import { tell } from "../state/notice.js";

/** Hands the user a file, named after a title. */
export function download(contents: Blob, title: string | undefined, extension: string): void {
  const words = title
    ?.toLowerCase()
    .replace(/['’]/g, "")
    .match(/[\p{L}\p{N}]+/gu) ?? ["maze"];
  const anchor = document.createElement("a");
  anchor.download = `${words.join("-").slice(0, 60)}.${extension}`;
  anchor.href = URL.createObjectURL(contents);
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
  tell(`Saved ${anchor.download}.`);
}
