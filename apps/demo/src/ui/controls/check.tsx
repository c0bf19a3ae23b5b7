import type { JSX } from "preact";

interface Props {
  label: string;
  value: boolean | undefined;
  onChange(isChecked: boolean): void;
}

export function Check({ label, value = false, onChange }: Props): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}
