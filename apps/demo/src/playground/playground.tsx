import { Scissors } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { wayOf } from "../editor/history.js";
import { isEqual } from "../state/equal.js";
import { Button } from "../ui/controls/button.js";
import { UndoRedo } from "../ui/controls/undo-redo.js";
import { Field } from "./field.js";
import { Figures } from "./figures.js";
import { presets } from "./form.js";
import { Cycles, Iterate, Split } from "./orbits.js";
import { exploration, fill, form, formHistory, openForm, stepFormHistory } from "./state.js";

/** The fields' own undo would know nothing of examples and Rauzy steps, so the keys act in them too. */
function onKey(event: KeyboardEvent): void {
  const way = wayOf(event);
  if (!way) return;
  event.preventDefault();
  stepFormHistory(way);
}

export function Playground(): JSX.Element {
  useLayoutEffect(() => {
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  const output = exploration.output.value;
  return (
    <main class="playground" aria-busy={exploration.busy.value}>
      <nav class="chips examples" aria-label="Examples">
        {Object.entries(presets).map(([name, preset]) => (
          <button
            type="button"
            key={name}
            aria-current={isEqual(preset, form.value)}
            onClick={() => openForm(preset)}
          >
            {name}
          </button>
        ))}
      </nav>
      <section class="definition" aria-label="Exchange">
        <p class="fate">Cut a range into intervals, and put them back in another order.</p>
        <Field name="top" />
        <Field name="lengths" />
        <Field name="bottom" />
        <Field name="flipped" placeholder="none" />
        <div class="buttons">
          <Button
            icon={Scissors}
            text="Take a Rauzy step"
            hint="Make the induction's first cut, and go on with what is left"
            disabled={!output?.induced || exploration.busy.value}
            onClick={() => fill({ ...output?.induced, start: "0" })}
          />
          <UndoRedo history={formHistory.value} onStep={stepFormHistory} />
        </div>
      </section>
      <Figures />
      <div class="orbits">
        <Iterate iteration={output?.iteration} />
        {output &&
          ("bands" in output.fates ? (
            <Split {...output.fates} size={output.size} />
          ) : (
            <Cycles cycles={output.fates} />
          ))}
      </div>
    </main>
  );
}
