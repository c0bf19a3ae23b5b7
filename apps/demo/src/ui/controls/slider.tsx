import type { JSX } from "preact";

interface Props {
  label: string;
  min?: number;
  max: number;
  step?: number;
  value: number;
  /** What a screen reader says for the value. */
  valueText?: string;
  disabled?: boolean;
  onInput(value: number): void;
}

export function Slider({ label, valueText, value, onInput, ...rest }: Props): JSX.Element {
  return (
    <label class="field ranged">
      <span>{label}</span>
      <input
        type="range"
        {...rest}
        value={value}
        aria-valuetext={valueText}
        onInput={(event) => onInput(event.currentTarget.valueAsNumber)}
      />
    </label>
  );
}
