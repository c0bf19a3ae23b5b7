import type { RealOutcome } from "@mirror-maze/maze/real";
import type { JSX } from "preact";
import { counted, sentence, shortText } from "../../numbers/format.js";
import { choices } from "../../state/choices.js";
import { maze } from "../../state/document.js";
import { bounce, hasArrived, isShaded, jumpFailure, route, shadingJob } from "../../state/path.js";
import { choose, settings } from "../../state/settings.js";
import { isSolving, solution } from "../../state/solution.js";
import { driftOf } from "../../view/route.js";
import { Choice } from "../controls/choice.js";
import { ExactNumber, ExactPair } from "../controls/exact-number.js";
import { CourseRow } from "./course-row.js";
import { Transport } from "./transport.js";

export function PathPanel(): JSX.Element {
  const outcome = solution.value?.outcome;
  const { legs, speed } = settings.value;
  return (
    <>
      <Transport />
      <div class="row">
        <div class="caption">
          {outcome ? (
            <Caption outcome={outcome} />
          ) : (
            <p>{isSolving.value ? "Working it out…" : "There is no path to show."}</p>
          )}
        </div>
        <Choice label="Legs" options={choices.legs} value={legs} onChange={(next) => choose("legs", next)} />
        <Choice
          label="Speed"
          options={choices.speed}
          value={speed}
          show={(option) => `${option}×`}
          onChange={(next) => choose("speed", next)}
        />
      </div>
      {maze.value.repeat && <CourseRow />}
    </>
  );
}

function Caption({ outcome }: { outcome: RealOutcome }): JSX.Element {
  if (jumpFailure.value) return <p class="problem">{sentence(jumpFailure.value.message)}</p>;
  if (!route.value || !hasArrived.value) return <p>Finding bounce {shortText(bounce.value)}…</p>;
  const { moment, omitted, isBackward } = route.value;
  const legs = counted(route.value.legs.length, "leg");
  const whole = outcome.fate === "periodic" ? "loop" : "path";
  return (
    <>
      <p data-testid="legs">
        {isShaded.value ? (
          <Shading />
        ) : isBackward ? (
          `This is the horizon. Drawn: the last ${legs} before it.`
        ) : driftOf(outcome) ? (
          `Drawn: the ${moment.bounces === 0n ? "first" : "next"} ${legs}. The path goes on for ever.`
        ) : omitted === 0n ? (
          `The whole ${whole} is drawn${outcome.fate === "undecided" ? ", up to the horizon" : ""}.`
        ) : (
          <>
            Drawn: the {moment.bounces === 0n ? "first" : "next"} {legs}. Left out:{" "}
            <ExactNumber value={omitted} />.
          </>
        )}
      </p>
      <p class="quiet" data-testid="moment">
        {moment.bounces === 0n ? "It starts at " : "This bounce is at "}
        <ExactPair value={moment.point} isRounded={moment.rounded} />, at time{" "}
        <ExactNumber value={moment.time} isRounded={moment.rounded} />.
      </p>
    </>
  );
}

function Shading(): JSX.Element {
  const [output, failure] = [shadingJob.output.value, shadingJob.failure.value];
  if (failure) return <span class="problem">{sentence(failure.message)}</span>;
  if (!output) return <>Shading the whole path…</>;
  return (
    <>
      Shaded by how densely all <ExactNumber value={output.outcome.bounces} /> bounces cover each place
      {maze.value.repeat && " of one cell"}.{!output.complete && " The faintest strips are left out."}
    </>
  );
}
