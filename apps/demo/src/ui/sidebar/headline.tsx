import { ChevronsRight } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { shortText } from "../../numbers/format.js";
import { horizon } from "../../state/revision.js";
import { Button } from "../controls/button.js";

/** A sentence that ends in its one large figure. */
export function Headline(props: {
  figure: ComponentChildren;
  unit: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <p class="fate" aria-live="polite">
      {props.children}{" "}
      <strong class="count">
        {props.figure} <small>{props.unit}</small>
      </strong>
    </p>
  );
}

function nextHorizon(bounces: bigint, hasFewDirections = false): bigint {
  // At other slopes the induction pays by the direction too, and a longer ray meets more of those.
  if (hasFewDirections) return bounces < 10n ** 12n ? 10n ** 12n : bounces * 10n ** 6n;
  // Only the induction gets this far, and it pays by the digit, so doubling those costs little.
  return bounces > 10n ** 12n ? bounces * bounces : 10n * (bounces || 1n);
}

/** A note on what is undecided after so many bounces, and a button that looks further. */
export function RaiseHorizon({
  bounces,
  hasFewDirections,
  children,
}: {
  bounces: bigint;
  hasFewDirections?: boolean;
  children: string;
}): JSX.Element {
  const further = nextHorizon(bounces, hasFewDirections);
  return (
    <div class="row undecided">
      <p class="quiet">{children}</p>
      <Button
        icon={ChevronsRight}
        text={`Go on to ${shortText(further)}`}
        onClick={() => (horizon.value = further)}
      />
    </div>
  );
}
