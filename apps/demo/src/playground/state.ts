import { batch, computed, signal } from "@preact/signals";
import { amend, begin, record, travelled, type Way } from "../editor/history.js";
import { keepRecent } from "../keeping/recent.js";
import { restored } from "../keeping/storage.js";
import { isEqual } from "../state/equal.js";
import { page } from "../state/settings.js";
import { liveJob } from "../work/live-job.js";
import { type ExchangeFields, type ExchangeForm, presets } from "./form.js";

export const formHistory = signal(restored?.playground ?? begin(Object.values(presets)[0]));

export const form = computed(() => formHistory.value.present);

/** Goes up when another exchange is opened. */
export const formId = signal(0);

const exchangeText = computed(() => {
  const { top, bottom, lengths, flipped } = form.value;
  return JSON.stringify({ top, bottom, lengths, flipped });
});

/** The exchange alone. It stays the same object while only the start or the steps change. */
export const exchangeForm = computed<ExchangeFields>(() => JSON.parse(exchangeText.value));

export const exploration = liveJob("explore", formId, () =>
  page.value === "playground" ? form.value : undefined,
);

/** What is wrong with the exchange, or else with the start or the steps. */
export const fault = computed(() => {
  const iteration = exploration.output.value?.iteration;
  return exploration.failure.value ?? (iteration && "message" in iteration ? iteration : undefined);
});

/** The field that the last step was typed in. Typing on in it belongs to that step. */
let typingIn: keyof ExchangeForm | undefined;

export function fill(change: Partial<ExchangeForm>): void {
  const next = { ...form.value, ...change };
  typingIn = undefined;
  if (!isEqual(next, form.value)) formHistory.value = record(formHistory.value, next);
}

export function type(name: keyof ExchangeForm, text: string): void {
  if (typingIn === name) formHistory.value = amend(formHistory.value, { ...form.value, [name]: text });
  else fill({ [name]: text });
  typingIn = name;
}

export function endTyping(): void {
  typingIn = undefined;
}

export function openForm(next: ExchangeForm): void {
  batch(() => {
    if (!isEqual(next, form.value)) keepRecent({ form: form.value });
    fill(next);
    formId.value++;
  });
}

export function stepFormHistory(way: Way): void {
  endTyping();
  formHistory.value = travelled(formHistory.value, way);
}
