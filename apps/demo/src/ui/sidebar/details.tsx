import type { JSX } from "preact";
import { copyText } from "../../keeping/clipboard.js";
import { BeamDetails } from "../../lights/beam-answer.js";
import { LampDetails } from "../../lights/lamp-answer.js";
import { grouped, shorten } from "../../numbers/format.js";
import { lampJob } from "../../state/light.js";
import { beamJob } from "../../state/regions.js";
import { isStale, solution } from "../../state/solution.js";
import { driftOf } from "../../view/route.js";
import type { Solution } from "../../work/jobs/path.js";
import { ExactNumber, ExactPair, Power } from "../controls/exact-number.js";

const MOST_DIGITS_SHOWN = 132;

/** The rest of the answer. */
export function Details(): JSX.Element | null {
  const [ray, beam, lamp] = [solution.value, beamJob.output.value, lampJob.output.value];
  if (!ray && !beam && !lamp) return null;
  return (
    <section class={isStale.value ? "details stale" : "details"} aria-label="The answer in full">
      {ray && <RayDetails {...ray} />}
      {beam && <BeamDetails {...beam} />}
      {lamp && <LampDetails {...lamp} />}
    </section>
  );
}

function RayDetails({ outcome }: Solution): JSX.Element {
  const { bounces, fate, length } = outcome;
  const isOnward = fate === "escaped" || fate === "undecided";
  const drift = driftOf(outcome);
  const [digits, exponent] = length.split("e");
  const mantissa = digits.includes(".") ? digits.replace(/\.?0*$/, "") : digits;
  return (
    <>
      {shorten(bounces).text.endsWith("…") && <Digits value={bounces} />}
      <dl class="facts">
        {drift && (
          <div>
            <dt>Shifted by</dt>
            <dd>
              <ExactPair value={drift} isRounded={outcome.rounded} />
            </dd>
          </div>
        )}
        {outcome.endless && (
          <div>
            <dt>Followed for</dt>
            <dd>
              <ExactNumber value={bounces} /> bounces
            </dd>
          </div>
        )}
        <div>
          <dt>
            {drift
              ? "Period's length"
              : fate === "periodic"
                ? "Loop length"
                : isOnward
                  ? "Length to there"
                  : "Path length"}
          </dt>
          <dd>{exponent ? <Power text={mantissa} exponent={Number(exponent)} /> : mantissa}</dd>
        </div>
        <div>
          <dt title="The ray moves by its direction vector in one unit of time">Time</dt>
          <dd>
            <ExactNumber value={outcome.time} isRounded={outcome.rounded} />
          </dd>
        </div>
        {outcome.turns !== undefined && outcome.turns !== bounces && (
          <div>
            <dt title="The bounces, with those in one corner counted once">Turns</dt>
            <dd>
              <ExactNumber value={outcome.turns} />
            </dd>
          </div>
        )}
        <div>
          <dt>{isOnward ? "Leaves along" : "Arrives along"}</dt>
          <dd>
            <ExactPair value={outcome.direction} isRounded={outcome.rounded} />
          </dd>
        </div>
      </dl>
    </>
  );
}

function Digits({ value }: { value: bigint }): JSX.Element {
  const count = `${value}`.length;
  const groups = grouped(value).split(",");
  const shown = count <= MOST_DIGITS_SHOWN ? groups : [...groups.slice(0, 28), "…", ...groups.slice(-8)];
  return (
    <button
      type="button"
      class="digits"
      onClick={() => copyText(`${value}`, `Copied all ${grouped(count)} digits.`)}
    >
      {shown.join(" ")} <span>Copy all {grouped(count)} digits</span>
    </button>
  );
}
