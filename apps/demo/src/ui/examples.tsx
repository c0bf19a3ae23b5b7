import { useComputed } from "@preact/signals";
import { Plus } from "lucide-preact";
import type { JSX } from "preact";
import { blankMaze } from "../editor/edits.js";
import { examples } from "../keeping/examples.js";
import { maze } from "../state/document.js";
import { takeTool } from "../state/editor.js";
import { openMaze } from "../state/opening.js";

export function Examples(): JSX.Element {
  const name = useComputed(() => maze.value.name).value;
  const startAfresh = () => {
    openMaze(blankMaze);
    takeTool("mirror");
  };
  return (
    <nav class="chips examples" aria-label="Examples">
      <button type="button" onClick={startAfresh}>
        <Plus size={14} /> New maze
      </button>
      {examples.map((example) => (
        <button
          type="button"
          key={example.name}
          title={example.description}
          aria-current={example.name === name}
          onClick={() => openMaze(example)}
        >
          {example.name}
        </button>
      ))}
    </nav>
  );
}
