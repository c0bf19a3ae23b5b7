import type { RealOutcome } from "@mirror-maze/maze/real";
import type { JSX } from "preact";
import { Pending } from "../layers/pending.js";
import { counted } from "../numbers/format.js";
import { maze } from "../state/document.js";
import { followRay } from "../state/light.js";
import { bandsJob } from "../state/regions.js";
import { solution } from "../state/solution.js";
import { ExactNumber, ExactPair } from "../ui/controls/exact-number.js";
import { EntryList } from "./entry-list.js";

export function BandsPanel(): JSX.Element {
  const output = bandsJob.output.value;
  if (!output) return <Pending failure={bandsJob.failure.value} />;
  const { bands, leftOver, endless, rounded } = output.result;
  return (
    <>
      <p>
        A <i>band</i> is a strip of parallel rays that all go round one loop for ever. The ray's direction and
        its mirror images have <b>{counted(bands.length, "band")}</b>.
        {leftOver.sign() > 0 && (
          <>
            {" "}
            An area of <ExactNumber value={leftOver} isRounded={rounded} />{" "}
            {endless?.equals(leftOver) ? "is proved to hold no loop." : "has not closed by the horizon."}
            {endless && endless.sign() > 0 && !endless.equals(leftOver) && (
              <>
                {" "}
                Of that, <ExactNumber value={endless} isRounded={rounded} /> is proved to hold no loop.
              </>
            )}
          </>
        )}
        {bands.length > 1 && " Point at one to paint it."}
        {maze.value.repeat && " Each is measured and painted in one cell of the maze."}
        {!output.complete && " Some are too long to paint whole."}
      </p>
      <p class="quiet">
        <b>Your ray</b> {ownBandStory(output.ownCount, solution.value?.outcome)}
      </p>
      <EntryList
        entries={bands}
        first={0}
        show={({ bounces, area, shift }, index) => (
          <>
            {index < output.ownCount && (
              <b>{output.ownCount === 1 ? "Your ray's band: " : "Maybe your ray's: "}</b>
            )}
            A {shift ? "period" : "loop"} of <ExactNumber value={bounces} /> bounces,{" "}
            {shift && (
              <>
                shifted by <ExactPair value={shift} isRounded={rounded} />,{" "}
              </>
            )}
            with area <ExactNumber value={area} isRounded={rounded} />
          </>
        )}
        onFollow={({ start, direction }) => followRay(start, direction)}
      />
    </>
  );
}

const WHY_IN_NO_BAND: Record<RealOutcome["fate"], string> = {
  absorbed: "is absorbed",
  corner: "ends in a corner",
  target: "never closes a loop",
  escaped: "escapes",
  periodic: "passes through a corner",
  undecided: "has not closed by the horizon",
};

function ownBandStory(count: number, outcome: RealOutcome | undefined): string {
  const fate = outcome?.fate;
  if (outcome?.endless) return "never ends and never closes, so it is in none of them.";
  if (count === 0) return fate ? `${WHY_IN_NO_BAND[fate]}, so it is in none of them.` : "is in none of them.";
  const which =
    count === 1 ? "the first band" : `one of the first ${count}, which are alike in their bounces`;
  return `is in ${which}${fate === "target" ? ", though a target stops it on its way round" : ""}.`;
}
