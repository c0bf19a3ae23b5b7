import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useId, useLayoutEffect } from "preact/hooks";
import { wayOf } from "../../editor/history.js";
import { explain } from "../../explain.js";
import { mazeId } from "../../state/document.js";
import { finishEntry } from "../../state/editor.js";

interface Props {
  label: string;
  value: string;
  /** Stands in for a long `value` while the field is not being edited. */
  short?: string;
  placeholder?: string;
  /** Whether the answer blames this value. */
  isFaulty?: boolean;
  /** Called on Enter and on leaving. If it throws, the text stays and the message is shown. */
  onCommit(text: string): void;
}

export function TextField({
  label,
  value,
  short = value,
  placeholder,
  isFaulty = false,
  onCommit,
}: Props): JSX.Element {
  const typed = useSignal<string>();
  const problem = useSignal<string>();
  const hasFocus = useSignal(false);
  const problemId = useId();
  const reset = () => {
    typed.value = problem.value = undefined;
  };
  const commit = () => {
    try {
      if (typed.value !== undefined) onCommit(typed.value);
      reset();
    } catch (error) {
      problem.value = explain(error);
    }
  };
  useLayoutEffect(() => {
    if (!hasFocus.value) reset();
  }, [value]);
  // What was typed for one maze must not stay to be taken for the next.
  useLayoutEffect(() => reset, [mazeId.value]);
  return (
    <>
      <input
        type="text"
        aria-label={label}
        aria-invalid={isFaulty || problem.value !== undefined}
        aria-describedby={problem.value && problemId}
        placeholder={placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={typed.value ?? (hasFocus.value ? value : short)}
        onFocus={({ currentTarget: input }) => {
          hasFocus.value = true;
          // Set now, since a later change of the text would drop the selection.
          input.value = typed.value ?? value;
          input.select();
        }}
        onInput={(event) => {
          typed.value = event.currentTarget.value;
          finishEntry.value = commit;
        }}
        onBlur={() => {
          hasFocus.value = false;
          finishEntry.value = undefined;
          commit();
        }}
        onKeyDown={(event) => {
          if (event.key === "Enter") commit();
          if (event.key === "Escape") reset();
          // Undo first takes back what has not been entered. Only after that is it the maze's undo.
          if (wayOf(event) && typed.value !== undefined) {
            event.preventDefault();
            event.stopPropagation();
            reset();
          }
        }}
      />
      {problem.value && (
        <p class="problem" id={problemId} role="alert">
          {label}: {problem.value}
        </p>
      )}
    </>
  );
}
