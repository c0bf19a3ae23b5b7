import { Flag, Square } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { share } from "../../numbers/exact.js";
import { counted, elapsedText, sentence, waitText } from "../../numbers/format.js";
import { isEqual } from "../../state/equal.js";
import { type Racer, solver, startRace, stepper, stopRace } from "../../state/race.js";
import { Button } from "../controls/button.js";

export function RacePanel(): JSX.Element {
  const [fast, slow] = [solver.value, stepper.value];
  const isRunning = fast?.status === "running" || slow?.status === "running";
  const total = fast?.outcome?.bounces;
  return (
    <>
      <div class="row">
        <p class="caption">
          An ordinary ray tracer follows one bounce at a time. Run it beside the solver, on this maze.
        </p>
        <Button
          icon={isRunning ? Square : Flag}
          text={isRunning ? "Stop" : "Start the race"}
          primary
          onClick={isRunning ? stopRace : startRace}
        />
      </div>
      <Track name="Solver" racer={fast} done={0} />
      <Track
        name="One bounce at a time"
        racer={slow}
        done={slow && total ? share(BigInt(slow.work), total) : 0}
      >
        {slow && <Steps racer={slow} total={total} />}
      </Track>
      {fast?.outcome && slow?.outcome && (
        <p>
          {isEqual(fast.outcome, slow.outcome)
            ? "The two answers agree in every field."
            : "The two answers differ."}
        </p>
      )}
    </>
  );
}

interface TrackProps {
  name: string;
  racer: Racer | undefined;
  done: number;
  children?: ComponentChildren;
}

function Track({ name, racer, done, children }: TrackProps): JSX.Element {
  const { status, outcome, message, milliseconds = 0 } = racer ?? {};
  return (
    <div class="track" data-testid={name}>
      <strong>{name}</strong>
      <progress aria-label={name} value={outcome ? 1 : done} />
      <p class="quiet">
        {outcome && `Finished: ${counted(outcome.bounces, "bounce")} in ${elapsedText(milliseconds)}.`}
        {message && sentence(message)}
        {status === "stopped" && "Stopped. "}
        {!outcome && !message && (children || (status === "running" ? "Running…" : !status && "Ready."))}
      </p>
    </div>
  );
}

function Steps({
  racer: { work, milliseconds },
  total,
}: {
  racer: Racer;
  total: bigint | undefined;
}): JSX.Element {
  const wait =
    total && work > 0 && ((total - BigInt(work)) * BigInt(Math.round(milliseconds))) / (BigInt(work) * 1000n);
  return (
    <>
      {counted(work, "bounce")} in {elapsedText(milliseconds)}.
      {typeof wait === "bigint" && <b> At this rate, {waitText(wait)} to go.</b>}
    </>
  );
}
