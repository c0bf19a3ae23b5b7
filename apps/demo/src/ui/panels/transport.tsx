import { Pause, Play, SkipBack, SkipForward, StepBack, StepForward } from "lucide-preact";
import type { JSX } from "preact";
import { counted } from "../../numbers/format.js";
import { parseInteger } from "../../numbers/parse.js";
import { bounce, isPlaying, jumpTo } from "../../state/path.js";
import { togglePlaying } from "../../state/playback.js";
import { solution } from "../../state/solution.js";
import { Button } from "../controls/button.js";
import { NumberField } from "../controls/number-field.js";
import { BounceSlider } from "./bounce-slider.js";

/** Plays the ray, or takes it to any bounce. Every view that marks the ray shares it. */
export function Transport(): JSX.Element {
  const { bounces: last = 0n, fate } = solution.value?.outcome ?? {};
  const wraps = fate === "periodic";
  const at = bounce.value;
  const onType = (text: string) => {
    const target = parseInteger(text);
    if (target < 0n) throw new Error("bounces are counted from 0, the start");
    if (target > last && fate === "undecided")
      throw new Error("this lies beyond the horizon; raise that first");
    if (target > last && !wraps) throw new Error(`the ray makes only ${counted(last, "bounce")}`);
    jumpTo(target);
  };
  return (
    <fieldset class="row transport" aria-label="Bounces" disabled={!fate}>
      <div class="buttons">
        <Button
          icon={isPlaying.value ? Pause : Play}
          label={isPlaying.value ? "Pause" : "Play"}
          primary
          onClick={togglePlaying}
        />
        <Button icon={SkipBack} label="Go to the start" onClick={() => jumpTo(0n)} />
        <Button
          icon={StepBack}
          label="Previous bounce"
          disabled={at === 0n}
          onClick={() => jumpTo(at - 1n)}
        />
        <Button
          icon={StepForward}
          label="Next bounce"
          disabled={at >= last && !wraps}
          onClick={() => jumpTo(at + 1n)}
        />
        <Button icon={SkipForward} label="Go to the last bounce" onClick={() => jumpTo(last)} />
      </div>
      <BounceSlider at={at} last={last} />
      <NumberField label="Bounce" value={at} onCommit={onType} />
    </fieldset>
  );
}
