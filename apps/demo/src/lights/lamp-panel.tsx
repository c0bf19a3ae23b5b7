import type { JSX } from "preact";
import { lampOf } from "../editor/edits.js";
import { Pending } from "../layers/pending.js";
import { log2, roundPower } from "../numbers/exact.js";
import { counted, decimalText, grouped, shortText } from "../numbers/format.js";
import { parsePositive } from "../numbers/parse.js";
import { maze } from "../state/document.js";
import { followRay, lampJob, litShot, mazeBits, ownReach, reach } from "../state/light.js";
import { NumberField } from "../ui/controls/number-field.js";
import { Slider } from "../ui/controls/slider.js";
import type { Lighting } from "../work/jobs/lamp.js";

export function LampPanel(): JSX.Element {
  const output = lampJob.output.value;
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
      {output ? <Shots {...output} /> : <Pending failure={lampJob.failure.value} />}
    </>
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
      <div class="chips shots" onPointerLeave={() => (litShot.value = undefined)}>
        {shots.map((shot, index) => (
          <button
            type="button"
            key={index}
            onPointerEnter={() => (litShot.value = shot)}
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
