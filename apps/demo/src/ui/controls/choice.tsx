import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";

interface Props<Value> {
  label: string;
  options: readonly Value[];
  value: Value;
  show?(option: Value): ComponentChildren;
  onChange(option: Value): void;
}

/** A row of radio buttons. */
export function Choice<Value extends string | number>({
  label,
  options,
  value,
  show,
  onChange,
}: Props<Value>): JSX.Element {
  const id = useId();
  return (
    <div class="field" role="radiogroup" aria-labelledby={id}>
      <span id={id}>{label}</span>
      <div class="choice">
        {options.map((option) => (
          <label key={option}>
            <input type="radio" name={id} checked={option === value} onChange={() => onChange(option)} />
            {show?.(option) ?? <span>{option}</span>}
          </label>
        ))}
      </div>
    </div>
  );
}
