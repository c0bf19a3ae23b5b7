import type { JSX } from "preact";
import { shortText } from "../numbers/format.js";
import { ExactNumber } from "../ui/controls/exact-number.js";
import type { Trapezoid } from "../work/jobs/layers.js";
import type { RayMark } from "../work/jobs/ray-mark.js";

function courseOf({ from, to }: Trapezoid): string {
  return `from ${from ? `segment ${from.segment}` : "far away"} ${to ? `to segment ${to.segment}` : "out of the maze"}`;
}

function whenOf({ bounce }: RayMark): string {
  return bounce === 0n ? "At its start" : `After bounce ${shortText(bounce)}`;
}

/** Where a trapezoid comes from and goes to, in words. */
export function TrapezoidStory({ trapezoid }: { trapezoid: Trapezoid }): JSX.Element {
  const { piece } = trapezoid;
  return (
    <>
      <b>{piece === undefined ? "This trapezoid" : `Piece ${piece}`}</b> runs {courseOf(trapezoid)}.
    </>
  );
}

/** Which trapezoid the user's ray is in, in words. */
export function RayTrapezoidStory({ mark }: { mark: RayMark }): JSX.Element {
  const { trapezoid, isOnEdge } = mark;
  const piece =
    trapezoid?.piece === undefined || isOnEdge ? "" : `: piece ${trapezoid.piece} of the exchange`;
  return (
    <>
      {whenOf(mark)} <b>your ray</b>{" "}
      {trapezoid
        ? `runs ${isOnEdge ? "along the edge of" : "in"} the trapezoid ${courseOf(trapezoid)}${piece}.`
        : "passes every segment by, so it is in no trapezoid."}
    </>
  );
}

/** Where the user's ray is in the exchange, in words. */
export function RayNumberStory({ mark }: { mark: RayMark | undefined }): JSX.Element | null {
  if (!mark) return null;
  const { bounce, number } = mark;
  if (!number)
    return <>{whenOf(mark)} your ray leaves no mirror, or leaves from a corner, so it has no number.</>;
  const { value, piece, next } = number;
  return (
    <>
      {whenOf(mark)} <b>your ray</b>{" "}
      {number.bounce === bounce
        ? "is"
        : `has no number yet. Its ${number.bounce === 1n ? "first bounce" : `bounce ${number.bounce}`} makes it`}{" "}
      number <ExactNumber value={value} />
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

/** The label for the ray's mark in a diagram. */
export function markLabel({ bounce, number }: RayMark): string {
  return number && number.bounce !== bounce ? `your ray, from bounce ${number.bounce}` : "your ray";
}
