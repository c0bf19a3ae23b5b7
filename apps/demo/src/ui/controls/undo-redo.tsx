import { Redo2, Undo2 } from "lucide-preact";
import type { JSX } from "preact";
import type { History, Way } from "../../editor/history.js";
import { Button } from "./button.js";

export function UndoRedo({
  history,
  onStep,
}: {
  history: History<unknown>;
  onStep(way: Way): void;
}): JSX.Element {
  return (
    <>
      <Button
        icon={Undo2}
        label="Undo"
        shortcut="Ctrl+Z"
        disabled={history.past.length === 0}
        onClick={() => onStep("undo")}
      />
      <Button
        icon={Redo2}
        label="Redo"
        shortcut="Ctrl+Y"
        disabled={history.future.length === 0}
        onClick={() => onStep("redo")}
      />
    </>
  );
}
