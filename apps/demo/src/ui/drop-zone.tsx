import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { onCopy, onPaste, openTransfer } from "../editor/copying.js";

/** Takes what is dropped or pasted anywhere on the page. */
export function DropZone(): JSX.Element | null {
  const isOver = useSignal(false);
  useLayoutEffect(() => {
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      isOver.value =
        event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null);
      if (event.type === "drop") openTransfer(event.dataTransfer);
    };
    const unmounted = new AbortController();
    const { signal } = unmounted;
    for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, onDrag, { signal });
    for (const type of ["copy", "cut"] as const) document.addEventListener(type, onCopy, { signal });
    document.addEventListener("paste", onPaste, { signal });
    return () => unmounted.abort();
  }, []);
  return isOver.value ? (
    <div class="drop-zone">Drop a maze, a scene, a grid, a drawing or a list of points</div>
  ) : null;
}
