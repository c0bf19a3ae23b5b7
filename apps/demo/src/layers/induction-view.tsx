import type { JSX } from "preact";
import { largest } from "../numbers/exact.js";
import { counted, grouped } from "../numbers/format.js";
import {
  goToStep,
  inductionJob,
  inductionStep,
  isInducing,
  PACES,
  pace,
  toggleInducing,
} from "../state/induction.js";
import { Choice } from "../ui/controls/choice.js";
import { ExactNumber } from "../ui/controls/exact-number.js";
import { PlayerButtons } from "../ui/controls/player-buttons.js";
import { Slider } from "../ui/controls/slider.js";
import type { InductionFrame } from "../work/jobs/induction.js";
import { InductionDiagram } from "./induction-diagram.js";
import { inductionStory, rayInductionStory, type Words } from "./induction-story.js";
import { Pending } from "./pending.js";

export function InductionPanel(): JSX.Element {
  return (
    <>
      <p>
        Why it is fast: the <i>induction</i> cuts the exchange's range shorter, and skips the bounces that
        land in what is cut. Each tower shows the bounces that one jump now stands for. Grey gaps are rays
        that end or begin.
      </p>
      <InductionView words={{ interval: "piece", step: "bounce", values: "rays" }} hasRay />
    </>
  );
}

/** The induction of the exchange in sight, to play or to scrub through. */
export function InductionView({ words, hasRay }: { words: Words; hasRay?: boolean }): JSX.Element {
  const frame = inductionJob.output.value;
  if (!frame) return <Pending failure={inductionJob.failure.value} />;
  const { total, size, firstSize, top, isCutShort } = frame;
  const at = inductionStep.value;
  return (
    <>
      <InductionDiagram frame={frame} />
      <div class="row induction-story" data-testid="induction">
        <div class="caption" aria-live={isInducing.value ? "off" : "polite"}>
          <p>{inductionStory(frame, words)}</p>
          {hasRay && <RayStory frame={frame} />}
        </div>
        <dl class="facts">
          <div>
            <dt>Cuts made</dt>
            <dd>
              {grouped(frame.step)} of {isCutShort && "over "}
              {grouped(total)}
            </dd>
          </div>
          <div>
            <dt>Range left</dt>
            <dd>
              <ExactNumber value={size} /> of <ExactNumber value={firstSize} />
            </dd>
          </div>
          <div>
            <dt>Tallest tower</dt>
            <dd>
              {counted(
                top.length > 0 ? largest(top.map(({ returnTime }) => returnTime)) : frame.highest,
                words.step,
              )}
            </dd>
          </div>
        </dl>
      </div>
      <div class="row transport">
        <PlayerButtons
          noun="cut"
          isPlaying={isInducing.value}
          isAtStart={at === 0}
          isAtEnd={at >= total}
          onToggle={toggleInducing}
          onStep={(by) => goToStep(at + by)}
          onSkip={(to) => goToStep(to === "start" ? 0 : total)}
        />
        <Slider label="Cut" max={total} value={at} onInput={goToStep} />
        <Choice
          label="Cuts a second"
          options={PACES}
          value={pace.value}
          onChange={(next) => (pace.value = next)}
        />
      </div>
    </>
  );
}

function RayStory({ frame }: { frame: InductionFrame }): JSX.Element {
  const { place, lastStep } = frame.ray ?? {};
  return (
    <p class="quiet">
      <b>Your ray</b> {rayInductionStory(frame)}{" "}
      {lastStep !== undefined && !place?.end && (
        <button type="button" class="link action" onClick={() => goToStep(lastStep)}>
          Skip to its answer
        </button>
      )}
    </p>
  );
}
