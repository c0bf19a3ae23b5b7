import type { JSX } from "preact";
import { fieldText, type Printable } from "../../numbers/format.js";
import { typedText } from "../../numbers/typed.js";
import { TextField } from "./text-field.js";

interface Props {
  label: string;
  value: Printable | undefined;
  placeholder?: string;
  onCommit(text: string): void;
}

/** A labelled field for one number of any size. */
export function NumberField({ label, value, ...rest }: Props): JSX.Element {
  const texts = value === undefined ? { value: "" } : { value: typedText(value), short: fieldText(value) };
  return (
    <div class="field">
      <span>{label}</span>
      <TextField label={label} {...texts} {...rest} />
    </div>
  );
}
