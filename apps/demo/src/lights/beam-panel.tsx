import type { BeamPart } from "@mirror-maze/maze/real";
import type { JSX } from "preact";
import { Pending } from "../layers/pending.js";
import { counted, shareText, shortText } from "../numbers/format.js";
import { maze } from "../state/document.js";
import { followRay } from "../state/light.js";
import { beamJob } from "../state/regions.js";
import { ExactNumber, ExactPair } from "../ui/controls/exact-number.js";
import { EntryList } from "./entry-list.js";

export function BeamPanel(): JSX.Element {
  const [output, { beam }] = [beamJob.output.value, maze.value];
  if (!output || !beam) return <Pending failure={beamJob.failure.value} />;
  const { result, patches, complete } = output;
  return (
    <>
      <p class="quiet">
        The beam is all the parallel rays from its opening, coloured by their fate.
        {!complete && ` Only their first ${counted(patches.at(-1)?.bounces ?? 0, "bounce")} are painted.`}
        {patches.some(({ part }) => part === undefined) &&
          " Amber light has several fates, too finely mixed to paint."}
      </p>
      <EntryList
        entries={result.parts}
        show={(part) => (
          <>
            <b>
              <ExactNumber value={part.share} isRounded={result.rounded} />
            </b>{" "}
            ({shareText(part.share)}) <PartStory {...part} />.
          </>
        )}
        onFollow={({ example }) => followRay(example, beam.direction)}
      />
    </>
  );
}

function PartStory({ fate, segment, direction, fewest, most }: BeamPart): JSX.Element {
  const bounces =
    fewest === most ? counted(most, "bounce") : `${shortText(fewest)} to ${counted(most, "bounce")}`;
  if (direction) {
    return (
      <>
        escapes along <ExactPair value={direction} /> after {bounces}
      </>
    );
  }
  if (fate === "absorbed")
    return (
      <>
        is absorbed by segment {segment} after {bounces}
      </>
    );
  return fate === "periodic" ? (
    <>
      {maze.value.repeat ? "repeats its path every" : "is trapped in loops of"} {bounces}
    </>
  ) : (
    <>is undecided: still going after {bounces}</>
  );
}
