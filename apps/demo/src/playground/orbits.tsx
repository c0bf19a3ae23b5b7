import type { CycleClass } from "@mirror-maze/iet";
import type { RealBand, RealSplit } from "@mirror-maze/iet/real";
import { StepForward } from "lucide-preact";
import { Fragment, type JSX } from "preact";
import { counted, type Printable } from "../numbers/format.js";
import { typedText } from "../numbers/typed.js";
import { Button } from "../ui/controls/button.js";
import { ExactNumber } from "../ui/controls/exact-number.js";
import type { Failure } from "../work/failure.js";
import type { Iteration } from "../work/jobs/playground.js";
import { Field } from "./field.js";
import { fill } from "./state.js";

export function Iterate({ iteration }: { iteration: Iteration | Failure | undefined }): JSX.Element {
  return (
    <section aria-label="Iteration">
      <h2 class="eyebrow">Iteration</h2>
      <Field name="start" />
      <Field name="steps" />
      {iteration && "orbit" in iteration && <Result {...iteration} />}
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

export function Split({ bands, remainder, size }: RealSplit & { size: Printable }): JSX.Element {
  return (
    <section aria-label="Cycles">
      <h2 class="eyebrow">Cycles</h2>
      {bands.map((band, index) => (
        <BandStory key={index} {...band} size={size} />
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

/** A band is given by one interval, but its numbers are those of every interval that this one passes through. */
function BandStory({ start, width, period, size }: RealBand & { size: Printable }): JSX.Element {
  const measure = width.multiply(period);
  const every = `come back every ${counted(period, "step")}.`;
  if (measure.equals(size)) {
    return (
      <p>
        All the numbers from 0 to <ExactNumber value={size} /> {every}
      </p>
    );
  }
  return (
    <p>
      The numbers from <ExactNumber value={start} /> to <ExactNumber value={start.add(width)} /> {every}
      {period > 1n && (
        <>
          {" "}
          So do all that they pass through, of total length <ExactNumber value={measure} />.
        </>
      )}
    </p>
  );
}
