import type { JSX } from "preact";
import { sentence } from "../numbers/format.js";
import { type ExchangeForm, fieldLabels } from "./form.js";
import { endTyping, fault, form, type } from "./state.js";

export function Field({
  name,
  placeholder,
}: {
  name: keyof ExchangeForm;
  placeholder?: string;
}): JSX.Element {
  const problem = fault.value?.path === name ? fault.value.message : undefined;
  return (
    <div class="field">
      <span>{fieldLabels[name]}</span>
      <input
        type="text"
        aria-label={fieldLabels[name]}
        aria-invalid={problem !== undefined}
        aria-describedby={problem && `${name}-problem`}
        placeholder={placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={form.value[name]}
        onInput={(event) => type(name, event.currentTarget.value)}
        onBlur={endTyping}
      />
      {problem && (
        <p class="problem" id={`${name}-problem`}>
          {sentence(problem)}
        </p>
      )}
    </div>
  );
}
