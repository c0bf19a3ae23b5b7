import type { JSX } from "preact";
import { Pending } from "../layers/pending.js";
import { counted } from "../numbers/format.js";
import { followRay } from "../state/light.js";
import { bandsJob } from "../state/regions.js";
import { ExactNumber } from "../ui/controls/exact-number.js";
import { EntryList } from "./entry-list.js";

export function BandsPanel(): JSX.Element {
  const output = bandsJob.output.value;
  if (!output) return <Pending failure={bandsJob.failure.value} />;
  const { bands, leftOver, rounded } = output.result;
  return (
    <>
      <p>
        A <i>band</i> is a strip of parallel rays that all go round one loop for ever. The ray's direction and
        its mirror images have <b>{counted(bands.length, "band")}</b>.
        {leftOver.sign() > 0 && (
          <>
            {" "}
            An area of <ExactNumber value={leftOver} isRounded={rounded} /> has not closed by the horizon.
          </>
        )}
        {bands.length > 1 && " Point at one to paint it."}
        {!output.complete && " Some are too long to paint whole."}
      </p>
      <EntryList
        entries={bands}
        first={0}
        show={({ bounces, area }) => (
          <>
            A loop of <ExactNumber value={bounces} /> bounces, with area{" "}
            <ExactNumber value={area} isRounded={rounded} />
          </>
        )}
        onFollow={({ start, direction }) => followRay(start, direction)}
      />
    </>
  );
}
