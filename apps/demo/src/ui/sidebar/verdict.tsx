import { useComputed } from "@preact/signals";
import { Undo2 } from "lucide-preact";
import type { JSX } from "preact";
import { BeamAnswer } from "../../lights/beam-answer.js";
import { LampAnswer } from "../../lights/lamp-answer.js";
import { elapsedText, sentence } from "../../numbers/format.js";
import { maze } from "../../state/document.js";
import { lampJob } from "../../state/light.js";
import { stepHistory } from "../../state/opening.js";
import { beamJob } from "../../state/regions.js";
import { elapsed, failure, isOverdue, isSolving, isStale, solution } from "../../state/solution.js";
import { driftOf } from "../../view/route.js";
import type { Failure } from "../../work/failure.js";
import type { Solution } from "../../work/jobs/path.js";
import { Button } from "../controls/button.js";
import { ExactNumber, ExactPair } from "../controls/exact-number.js";
import { Headline, RaiseHorizon } from "./headline.js";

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
      <div class={isStale.value ? "answer stale" : "answer"}>
        {solution.value && <RayAnswer {...solution.value} />}
        {lampJob.output.value && <LampAnswer {...lampJob.output.value} />}
        {beamJob.output.value && <BeamAnswer {...beamJob.output.value} />}
        {failure.value && <Refusal {...failure.value} />}
      </div>
    </section>
  );
}

function Refusal({ message, code }: Failure): JSX.Element {
  const isTooLong = code === "budget";
  return (
    <div role="alert">
      <p class="fate">
        {isTooLong ? "That is too much to work out here." : "This maze cannot be traced yet."}
      </p>
      <p class="problem">{sentence(message)}</p>
      {!isTooLong && <Button icon={Undo2} text="Undo the last edit" onClick={() => stepHistory("undo")} />}
    </div>
  );
}

const VERBS = {
  absorbed: "is absorbed at",
  corner: "ends in a corner at",
  target: "reaches the target at",
  escaped: "escapes from",
};

function RayAnswer({ outcome }: Solution): JSX.Element {
  const { fate, point, bounces, rounded, endless, fewDirections } = outcome;
  if (endless) return <EndlessAnswer />;

  return (
    <>
      <Headline figure={<ExactNumber value={bounces} />} unit={bounces === 1n ? "bounce." : "bounces."}>
        {driftOf(outcome) ? (
          "The ray repeats its path, shifted, every"
        ) : fate === "periodic" ? (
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
        <RaiseHorizon bounces={bounces} hasFewDirections={fewDirections}>
          {fewDirections
            ? "It meets few directions, so going far is cheap."
            : "That is the horizon. It may yet end or close."}
        </RaiseHorizon>
      )}
    </>
  );
}

function EndlessAnswer(): JSX.Element {
  return (
    <>
      <Headline figure="never ends." unit="">
        The ray
      </Headline>
      <p class="quiet reason">
        Proved: its bounces shift it by irrational amounts that never cancel, and never bring it to a stop or
        an exit.
      </p>
    </>
  );
}
