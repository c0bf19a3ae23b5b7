import type { CycleClass } from "@mirror-maze/iet";
import type { RealSplit } from "@mirror-maze/iet/real";
import { StepForward } from "lucide-preact";
import { Fragment, type JSX } from "preact";
import { counted, sentence } from "../numbers/format.js";
import { typedText } from "../numbers/typed.js";
import { Button } from "../ui/controls/button.js";
import { ExactNumber } from "../ui/controls/exact-number.js";
import type { Iteration } from "../work/jobs/playground.js";
import { Field } from "./field.js";
import { fill } from "./state.js";

export function Iterate({ iteration }: { iteration: Iteration | string | undefined }): JSX.Element {
  return (
    <section aria-label="Iteration">
      <h2 class="eyebrow">Iteration</h2>
      <Field name="start" label="From" />
      <Field name="steps" label="Steps" />
      {typeof iteration === "string" && <p class="problem">{sentence(iteration)}</p>}
      {typeof iteration === "object" && <Result {...iteration} />}
    </section>
  );
}

function Result({ steps, result, period, isPeriodic, orbit }: Iteration): JSX.Element {
  return (
    <>
      <p class="fate" aria-live="polite">
        After {counted(steps, "step")}, <ExactNumber value={orbit[0]} /> is at{" "}
        <strong>
          <ExactNumber value={result} />
        </strong>
        .
      </p>
      <Button icon={StepForward} text="Go on from there" onClick={() => fill({ start: typedText(result) })} />
      <p class="quiet">
        {isPeriodic ? "Its period is " : "It has not come back in "}
        <ExactNumber value={period} />
        {isPeriodic ? ": " : " steps: "}
        {orbit.map((value, index) => (
          <Fragment key={index}>
            {index > 0 && " → "}
            <ExactNumber value={value} />
          </Fragment>
        ))}
        {orbit.length <= period && " → …"}
      </p>
    </>
  );
}

export function Cycles({ cycles }: { cycles: readonly CycleClass[] }): JSX.Element {
  return (
    <section aria-label="Cycles">
      <h2 class="eyebrow">Cycles</h2>
      {cycles.map(({ length, count }) => (
        <p key={length}>
          <ExactNumber value={count} /> {count === 1n ? "cycle" : "cycles"} of length{" "}
          <ExactNumber value={length} />
        </p>
      ))}
    </section>
  );
}

export function Split({ bands, remainder }: RealSplit): JSX.Element {
  return (
    <section aria-label="Cycles">
      <h2 class="eyebrow">Cycles</h2>
      {bands.map(({ start, width, period }, index) => (
        <p key={index}>
          The numbers from <ExactNumber value={start} /> to <ExactNumber value={start.add(width)} /> come back
          every {counted(period, "step")}.
        </p>
      ))}
      {remainder.map(({ measure, proof }, index) => (
        <p key={index}>
          Numbers of total length <ExactNumber value={measure} />{" "}
          {proof
            ? "are proved never to come back."
            : "have not come back as far as they were followed; they yet may."}
        </p>
      ))}
    </section>
  );
}
