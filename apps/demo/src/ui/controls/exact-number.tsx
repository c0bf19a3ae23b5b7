import type { JSX } from "preact";
import { copyText } from "../../keeping/clipboard.js";
import { type Printable, shorten, shortText } from "../../numbers/format.js";

/** A number of any size. If it is shortened, a click copies all of it. */
export function ExactNumber({ value, isListed }: { value: Printable; isListed?: boolean }): JSX.Element {
  const { text, exponent } = shorten(value, isListed);
  if (exponent === undefined && !text.endsWith("…")) return <span class="number">{text}</span>;
  return (
    <button
      type="button"
      class="number"
      title="Copy in full"
      aria-label={`${shortText(value)}: copy in full`}
      onClick={() => copyText(`${value}`, "Copied the number in full.")}
    >
      {exponent === undefined ? text : <Power text={text} exponent={exponent} />}
    </button>
  );
}

export function Power({ text, exponent }: { text: string; exponent: number }): JSX.Element {
  return (
    <>
      {text !== "1" && `${text} × `}10{/* So that text copied from the page reads back as the same number. */}
      <span class="unseen">^</span>
      <sup>{`${exponent}`.replace("-", "−")}</sup>
    </>
  );
}

export function ExactPair({ value: [x, y] }: { value: readonly [Printable, Printable] }): JSX.Element {
  return (
    <span class="pair">
      <span class="number">
        (<ExactNumber value={x} isListed />,
      </span>{" "}
      <span class="number">
        <ExactNumber value={y} isListed />)
      </span>
    </span>
  );
}
