import { type CornerRule, cornerRules, latticeNames } from "@mirror-maze/maze";
import type { JSX } from "preact";
import { commit, endTypingWords, maze, typeWords } from "../../state/document.js";
import { Check } from "../controls/check.js";
import { Choice } from "../controls/choice.js";
import { RepeatFields } from "./repeat-fields.js";

const CORNER_HINTS: Record<CornerRule, string> = {
  stop: "A ray ends at any corner that it meets.",
  reflect: "A ray goes on from a corner if the rays on both sides of it agree where to.",
  graze: "As with Reflect, and a ray that only touches a corner goes straight on.",
};

function wordsField(key: "name" | "description") {
  return {
    value: maze.value[key] ?? "",
    onInput: (event: { currentTarget: { value: string } }) => typeWords(key, event.currentTarget.value),
    onBlur: endTypingWords,
  };
}

export function MazeFields(): JSX.Element {
  const { corners, lattice, yDown } = maze.value;
  const change = (key: string) => (value: unknown) => commit({ ...maze.value, [key]: value || undefined });
  return (
    <section aria-label="Maze">
      <h2 class="eyebrow">Maze</h2>
      <Choice label="At a corner" options={cornerRules} value={corners} onChange={change("corners")} />
      <p class="quiet">{CORNER_HINTS[corners]}</p>
      <Choice label="Lattice" options={latticeNames} value={lattice} onChange={change("lattice")} />
      <RepeatFields />
      <Check label="Draw y downwards" value={yDown} onChange={change("yDown")} />
      <label class="field">
        <span>Name</span>
        <input type="text" placeholder="Your maze" autocomplete="off" {...wordsField("name")} />
      </label>
      <textarea
        class="quiet description"
        aria-label="Description"
        placeholder="Add a description"
        {...wordsField("description")}
      />
    </section>
  );
}
