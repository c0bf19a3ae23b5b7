import type { JSX } from "preact";
import { lampOf } from "../editor/edits.js";
import { Pending } from "../layers/pending.js";
import { log2, roundPower, share } from "../numbers/exact.js";
import { counted, decimalText, grouped, shortText } from "../numbers/format.js";
import { parsePositive } from "../numbers/parse.js";
import { choices } from "../state/choices.js";
import { maze } from "../state/document.js";
import { followRay, lampJob, mazeBits, ownReach, pointedShot, reach } from "../state/light.js";
import { choose, settings } from "../state/settings.js";
import { isStale } from "../state/solution.js";
import { Choice } from "../ui/controls/choice.js";
import { NumberField } from "../ui/controls/number-field.js";
import { Slider } from "../ui/controls/slider.js";
import type { Lighting } from "../work/jobs/lamp.js";
import { mirrorsText } from "./shots-text.js";

export function LampPanel(): JSX.Element {
  // The shots of another length must not stand under this one.
  const output = isStale.value ? undefined : lampJob.output.value;
  const { lampPicture, lampList } = settings.value;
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
        <Choice
          label="Draw"
          options={choices.lampPicture}
          value={lampPicture}
          onChange={(next) => choose("lampPicture", next)}
        />
        <Choice
          label="List"
          options={choices.lampList}
          value={lampList}
          onChange={(next) => choose("lampList", next)}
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

function Shots({ shots, counts, region, eachTarget }: Lighting): JSX.Element {
  const [meaning, use] = eachTarget
    ? ["An echo is any path to a target, even through one.", "Pick one to see it."]
    : ["A shot is a direction that hits a target.", "Click one to follow it as the ray."];
  // As the ray, an echo would stop at the first target on its way. So it is only drawn, and stays drawn.
  const onPick = (index: number) => {
    if (eachTarget) pointedShot.value = index;
    else followRay(lampOf(maze.value).start, shots[index].direction);
  };
  const onLeave = () => {
    if (!eachTarget) pointedShot.value = undefined;
  };
  const total = counts.reduce((sum, count) => sum + count, 0n);
  return (
    <>
      <p class="quiet">
        {counts.length === 0 ? "Place a target to find every direction that hits it." : meaning}
        {total > 0n &&
          ` ${total > shots.length ? `These are the ${grouped(shots.length)} shortest. ` : ""}${use}`}
        {region?.complete === false &&
          ` Only the light of the nearest ${counted(region.patches.length, "leg")} is painted.`}
      </p>
      <div class="chips shots" onPointerLeave={onLeave}>
        {shots.map((shot, index) => (
          <button
            type="button"
            key={index}
            aria-current={index === pointedShot.value}
            onPointerEnter={() => (pointedShot.value = index)}
            onFocus={() => (pointedShot.value = index)}
            onClick={() => onPick(index)}
          >
            {counts.length > 1 && <b>Target {shot.target}:</b>}{" "}
            {eachTarget ? mirrorsText(shot) : counted(shot.bounces, "bounce")}, length{" "}
            {decimalText(shot.length)}
          </button>
        ))}
      </div>
    </>
  );
}
