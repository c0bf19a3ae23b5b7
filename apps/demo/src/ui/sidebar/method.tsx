import { type Classification, type Surface, snap } from "@mirror-maze/maze/real";
import type { JSX } from "preact";
import { toDraft } from "../../editor/edits.js";
import { counted, shortText } from "../../numbers/format.js";
import { parseInteger, parsePositive } from "../../numbers/parse.js";
import { commit, maze } from "../../state/document.js";
import { horizon } from "../../state/revision.js";
import { nearMiss, solution } from "../../state/solution.js";
import { NumberField } from "../controls/number-field.js";

const METHODS: Record<Classification["kind"], [name: string, why: string]> = {
  lattice: [
    "On a lattice",
    "Every segment keeps to the lattice's angles and every number is rational. The induction skips any number of bounces at once.",
  ],
  "rational-angles": [
    "At rational angles",
    "The angles between the mirrors are fractions of 180°, so the ray takes only a few directions and the induction still applies.",
  ],
  "other-slopes": [
    "At other slopes",
    "Some angle between two mirrors is no fraction of 180°, so the ray may take ever new directions. While it meets few, the induction runs on those. Otherwise it goes one bounce at a time, each proved right.",
  ],
};

/** Which method applies and why, and how far it goes. */
export function Method(): JSX.Element | null {
  const [found, miss] = [solution.value?.classification, nearMiss.value];
  const hasHorizon = horizon.value !== undefined || found?.horizon !== undefined;
  if (!found && !hasHorizon) return null;
  return (
    <section aria-label="Method">
      <h2 class="eyebrow">Method{found && `: ${METHODS[found.kind][0]}`}</h2>
      {found && (
        <p class="quiet">
          {METHODS[found.kind][1]}{" "}
          {hasHorizon
            ? "A ray that has met no fate by the horizon is undecided, unless it is proved never to end."
            : "Every fate is decided."}
        </p>
      )}
      {found?.surface?.isUnfolded === false && <p class="quiet">{surfaceText(found.surface)}</p>}
      {hasHorizon && (
        <NumberField
          label="Horizon"
          value={horizon.value}
          placeholder={found?.horizon === undefined ? "none" : `${shortText(found.horizon)} bounces`}
          onCommit={setHorizon}
        />
      )}
      {miss && (
        <>
          <p class="quiet">
            Segment {miss.segment} misses the fast method by only {miss.degrees}°. Rounding the coordinates
            may mend that.
          </p>
          <NumberField
            label="Round to"
            value={undefined}
            placeholder="a step, such as 0.1"
            onCommit={(text) => text && commit(toDraft(snap(maze.value, parsePositive(text))))}
          />
        </>
      )}
    </section>
  );
}

function surfaceText({ genus, coneAngles }: Surface): string {
  const cones = coneAngles.map(
    ({ count, degrees, rounded }) =>
      `${counted(count, "cone point")} of ${rounded ? "about " : ""}${degrees}°`,
  );
  return `The glue makes a surface of genus ${genus}, with ${cones.join(" and ") || "no cone point"}.`;
}

function setHorizon(text: string): void {
  const bounces = text.trim() ? parseInteger(text) : undefined;
  if (bounces !== undefined && bounces < 1n) throw new Error("this must be 1 or more");
  horizon.value = bounces;
}
