import type { JSX } from "preact";
import type { ExchangeForm } from "./form.js";
import { endTyping, form, type } from "./state.js";

export function Field({
  name,
  label,
  placeholder,
}: {
  name: keyof ExchangeForm;
  label: string;
  placeholder?: string;
}): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="text"
        placeholder={placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={form.value[name]}
        onInput={(event) => type(name, event.currentTarget.value)}
        onBlur={endTyping}
      />
    </label>
  );
}
