import type { JSX } from "preact";
import { copyText } from "../../keeping/clipboard.js";
import { type Printable, shorten, shortText } from "../../numbers/format.js";
import { type Notation, notationOf, typedText } from "../../numbers/typed.js";

interface Props<Value> {
  value: Value;
  /** Whether the library has rounded it, as it does where the exact number would be too long. */
  isRounded?: boolean;
}

/** A number of any size. If it is shortened, a click copies all of it. */
export function ExactNumber({
  value,
  isRounded,
  isListed,
  notation,
}: Props<Printable> & { isListed?: boolean; notation?: Notation }): JSX.Element {
  const { text, exponent } = shorten(value, isListed, notation);
  if (exponent === undefined && !text.endsWith("…")) return <span class="number">{text}</span>;
  const copy = () =>
    isRounded
      ? copyText(typedText(value), "Copied the number rounded, as it is too long to give exactly.")
      : copyText(`${value}`, "Copied the number in full.");
  return (
    <button
      type="button"
      class="number"
      title="Copy all its digits"
      aria-label={`${shortText(value)}: copy all its digits`}
      onClick={copy}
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

export function ExactPair({ value: [x, y], isRounded }: Props<readonly [Printable, Printable]>): JSX.Element {
  const shared = { isRounded, isListed: true, notation: notationOf([x, y]) };
  return (
    <span class="pair">
      <span class="number">
        (<ExactNumber value={x} {...shared} />,
      </span>{" "}
      <span class="number">
        <ExactNumber value={y} {...shared} />)
      </span>
    </span>
  );
}
