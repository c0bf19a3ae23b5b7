import type { JSX } from "preact";
import { lampOf } from "../editor/edits.js";
import { Pending } from "../layers/pending.js";
import { log2, roundPower, share } from "../numbers/exact.js";
import { counted, decimalText, grouped, shortText } from "../numbers/format.js";
import { parsePositive } from "../numbers/parse.js";
import { maze } from "../state/document.js";
import { followRay, lampJob, mazeBits, ownReach, pointedShot, reach } from "../state/light.js";
import { isStale } from "../state/solution.js";
import { NumberField } from "../ui/controls/number-field.js";
import { Slider } from "../ui/controls/slider.js";
import type { Lighting } from "../work/jobs/lamp.js";

export function LampPanel(): JSX.Element {
  // The shots of another length must not stand under this one.
  const output = isStale.value ? undefined : lampJob.output.value;
  return (
    <>
      <div class="row transport">
        <Slider
          label="Follow the light"
          min={mazeBits.value - 4}
          max={mazeBits.value + 5}
          step={0.125}
          value={log2(reach.value)}
          valueText={`length ${shortText(reach.value)}`}
          onInput={(bits) => (ownReach.value = roundPower(bits))}
        />
        <NumberField
          label="Length"
          value={reach.value}
          onCommit={(text) => (ownReach.value = parsePositive(text))}
        />
      </div>
      {output && <Progress {...output} />}
      {output ? <Shots {...output} /> : <Pending failure={lampJob.failure.value} />}
    </>
  );
}

function Progress({ within, isCutShort }: Lighting): JSX.Element | null {
  const [reached, asked] = [shortText(within), shortText(reach.value)];
  if (isCutShort) {
    return (
      <p class="problem">
        Length {asked} is too much work for this page. What is shown is for length {reached}.
      </p>
    );
  }
  if (!lampJob.busy.value || !lampJob.isCurrent.value) return null;
  return (
    <div class="row searching">
      <p>
        Followed to length {reached} of {asked} so far…
      </p>
      <progress aria-label="Length followed" value={share(within, reach.value)} />
    </div>
  );
}

function Shots({ shots, counts, complete, patches }: Lighting): JSX.Element {
  const total = counts.reduce((sum, count) => sum + count, 0n);
  return (
    <>
      <p class="quiet">
        {counts.length === 0
          ? "Place a target to find every direction that hits it."
          : "A shot is a direction that hits a target."}
        {total > 0n &&
          ` ${total > shots.length ? `These are the ${grouped(shots.length)} shortest. ` : ""}Click one to follow it as the ray.`}
        {!complete && ` Only the light of the nearest ${counted(patches.length, "leg")} is painted.`}
      </p>
      <div class="chips shots" onPointerLeave={() => (pointedShot.value = undefined)}>
        {shots.map((shot, index) => (
          <button
            type="button"
            key={index}
            onPointerEnter={() => (pointedShot.value = shot)}
            onClick={() => followRay(lampOf(maze.value).start, shot.direction)}
          >
            {counts.length > 1 && <b>Target {shot.target}:</b>} {counted(shot.bounces, "bounce")}, length{" "}
            {decimalText(shot.length)}
          </button>
        ))}
      </div>
    </>
  );
}
