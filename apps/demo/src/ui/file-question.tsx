import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { type Question, question } from "../keeping/open.js";
import { pairText, sentence } from "../numbers/format.js";
import type { FileReading } from "../work/jobs/files.js";
import { Check } from "./controls/check.js";
import { Dialog } from "./controls/dialog.js";

const TEXT_CHOICES = {
  legend: [
    "Legend",
    "#=wall,X=start+target",
    "Say what a character or a tile's number means: empty, mirror, wall, start, target, portal, or another character. Add “wrap” to wrap the grid round.",
  ],
  walls: [
    "Walls",
    "red,#door,.glass,Layer 1",
    "Name strokes by colour, id, class or layer. All others are mirrors.",
  ],
  ignore: ["Leave out", "#title,.guides", ""],
  only: ["Keep only", "#room,black", ""],
} as const;

const FLAG_CHOICES = {
  skipCurves: "Leave out the shapes that hold a curve",
  roundAngles: "Round turns by fractions of a degree",
} as const;

/** Asks what only the user can say about a file. */
export function FileQuestion(): JSX.Element | null {
  const asked = question.value;
  if (!asked) return null;
  const { title, reading, choices, answer } = asked;
  const hasSeveral = reading.sources.length > 1;
  return (
    <Dialog
      title={hasSeveral ? "There are several lights. Pick one." : `How to read ${title}`}
      onClose={() => (question.value = undefined)}
    >
      {reading.problem && (
        <p class="problem" role="alert">
          {sentence(reading.problem)}
        </p>
      )}
      {hasSeveral && (
        <div class="source-list">
          {reading.sources.map((source, ray) => (
            <button
              type="button"
              class="button outlined"
              key={ray}
              onClick={() => answer({ ...choices, ray })}
            >
              {sourceText(source, ray)}
            </button>
          ))}
        </div>
      )}
      {reading.hasMoreSources && (
        <p class="quiet">These are the first {reading.sources.length}. The command line takes any.</p>
      )}
      {reading.open.length > 0 && <ChoicesForm {...asked} />}
    </Dialog>
  );
}

function sourceText(source: FileReading["sources"][number], index: number): string {
  if (source.kind === "lamp") return `Lamp ${index}: at ${pairText(source.lamp.start)}`;
  if (source.kind === "beam")
    return `Beam ${index}: from ${pairText(source.beam.from)} to ${pairText(source.beam.to)}`;
  return `Ray ${index}: from ${pairText(source.ray.start)} along ${pairText(source.ray.direction)}`;
}

function ChoicesForm({ choices, reading: { open, legend }, answer }: Question): JSX.Element {
  const typed = useSignal(choices);
  const change = (name: string, value: unknown) => {
    // Other choices may find other lights, so the pick among them is dropped.
    typed.value = { ...typed.value, [name]: value || undefined, ray: undefined };
  };
  const onSubmit = (event: Event) => {
    event.preventDefault();
    answer(typed.value);
  };
  return (
    <form class="choices" onSubmit={onSubmit}>
      {legend && (
        <p>Read as: {legend.map(({ character, meaning }) => `“${character}” ${meaning}`).join(", ")}.</p>
      )}
      {Object.entries(TEXT_CHOICES)
        .filter(([name]) => open.some((offered) => offered === name))
        .map(([name, [label, example, help]]) => (
          <div key={name}>
            {help && <p class="quiet">{help}</p>}
            <label class="field">
              <span>{label}</span>
              <input
                type="text"
                autocapitalize="off"
                placeholder={example}
                value={typed.value[name as keyof typeof TEXT_CHOICES] ?? ""}
                onInput={(event) => change(name, event.currentTarget.value)}
              />
            </label>
          </div>
        ))}
      {(Object.keys(FLAG_CHOICES) as (keyof typeof FLAG_CHOICES)[])
        .filter((name) => open.includes(name))
        .map((name) => (
          <Check
            key={name}
            label={FLAG_CHOICES[name]}
            value={typed.value[name]}
            onChange={(next) => change(name, next)}
          />
        ))}
      <button type="submit" class="button primary outlined">
        Read it this way
      </button>
    </form>
  );
}
