import type { JSX } from "preact";
import { counted } from "../../numbers/format.js";
import { parseInteger } from "../../numbers/parse.js";
import { bounce, isPlaying, jumpTo } from "../../state/path.js";
import { togglePlaying } from "../../state/playback.js";
import { solution } from "../../state/solution.js";
import { NumberField } from "../controls/number-field.js";
import { PlayerButtons } from "../controls/player-buttons.js";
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
      <PlayerButtons
        noun="bounce"
        isPlaying={isPlaying.value}
        isAtStart={at === 0n}
        isAtEnd={at >= last && !wraps}
        onToggle={togglePlaying}
        onStep={(by) => jumpTo(at + BigInt(by))}
        onSkip={(to) => jumpTo(to === "start" ? 0n : last)}
      />
      <BounceSlider at={at} last={last} />
      <NumberField label="Bounce" value={at} onCommit={onType} />
    </fieldset>
  );
}
