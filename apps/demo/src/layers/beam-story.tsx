import type { JSX } from "preact";
import { shortText } from "../numbers/format.js";
import { ExactNumber } from "../ui/controls/exact-number.js";
import type { DirectedBeam } from "../work/jobs/layers.js";
import type { RayMark } from "../work/jobs/ray-mark.js";

/** Where a beam comes from and goes to, in words. */
export function BeamStory({ beam: { from, to, piece } }: { beam: DirectedBeam }): JSX.Element {
  return (
    <>
      <b>{piece === undefined ? "This trapezoid" : `Piece ${piece}`}</b> runs from{" "}
      {from ? `segment ${from.segment}` : "far away"} {to ? `to segment ${to.segment}` : "out of the maze"}.
    </>
  );
}

/** Where the user's ray is in the exchange, in words. */
export function RayStory({ mark }: { mark: RayMark | undefined }): JSX.Element | null {
  if (!mark) return null;
  const { bounce, value, piece, next } = mark;
  const when = bounce === 0n ? "At its start" : `After bounce ${shortText(bounce)}`;
  if (value === undefined)
    return <>{when} your ray leaves no mirror, or leaves from a corner, so it has no number.</>;
  return (
    <>
      {when} <b>your ray</b> is number <ExactNumber value={value} />
      {next === undefined ? (
        ", in no piece: it next meets a wall, a corner, a target or nothing."
      ) : (
        <>
          , and piece {piece} takes it to <ExactNumber value={next} />.
        </>
      )}
    </>
  );
}
