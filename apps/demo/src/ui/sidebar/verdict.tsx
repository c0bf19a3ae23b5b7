import { useComputed } from "@preact/signals";
import { ChevronsRight, Undo2 } from "lucide-preact";
import type { JSX } from "preact";
import { LampAnswer } from "../../lights/lamp-answer.js";
import { elapsedText, sentence, shortText } from "../../numbers/format.js";
import { maze } from "../../state/document.js";
import { lampJob } from "../../state/light.js";
import { horizon } from "../../state/revision.js";
import { elapsed, failure, isOverdue, isSolving, solution } from "../../state/solution.js";
import { travel } from "../../state/turnover.js";
import type { Solution } from "../../work/jobs/path.js";
import { Button } from "../controls/button.js";
import { ExactNumber, ExactPair } from "../controls/exact-number.js";
import { Headline } from "./headline.js";

export function Verdict(): JSX.Element {
  const name = useComputed(() => maze.value.name).value;
  return (
    <section class="verdict" aria-label="Answer" aria-busy={isSolving.value}>
      <div class="heading">
        <h2 class="eyebrow">{name || "Your maze"}</h2>
        <span class="quiet timing">
          {isOverdue.value
            ? "solving…"
            : elapsed.value !== undefined && `solved in ${elapsedText(elapsed.value)}`}
        </span>
      </div>
      <div class={isOverdue.value ? "answer stale" : "answer"}>
        {solution.value && <RayAnswer {...solution.value} />}
        {lampJob.output.value && <LampAnswer {...lampJob.output.value} />}
        {failure.value && (
          <div role="alert">
            <p class="fate">This maze cannot be traced yet.</p>
            <p class="problem">{sentence(failure.value.message)}</p>
            <Button icon={Undo2} text="Undo the last edit" onClick={() => travel("undo")} />
          </div>
        )}
      </div>
    </section>
  );
}

const VERBS = {
  absorbed: "is absorbed at",
  corner: "ends in a corner at",
  target: "reaches the target at",
  escaped: "escapes from",
};

function RayAnswer({ outcome: { fate, point, bounces, rounded }, classification }: Solution): JSX.Element {
  // Stepping pays for every bounce, and the induction only for every digit of their number.
  const further = classification.kind === "other-slopes" || bounces < 10n ? 10n * bounces : bounces * bounces;
  return (
    <>
      <Headline figure={<ExactNumber value={bounces} />} unit={bounces === 1n ? "bounce." : "bounces."}>
        {fate === "periodic" ? (
          "The ray is back at its start every"
        ) : fate === "undecided" ? (
          "Undecided: the ray is still going after"
        ) : (
          <>
            The ray {VERBS[fate]} <ExactPair value={point} isRounded={rounded} /> after
          </>
        )}
      </Headline>
      {fate === "undecided" && (
        <div class="row undecided">
          <p class="quiet">That is the horizon. It may yet end or close.</p>
          <Button
            icon={ChevronsRight}
            text={`Go on to ${shortText(further)}`}
            onClick={() => (horizon.value = further)}
          />
        </div>
      )}
    </>
  );
}
