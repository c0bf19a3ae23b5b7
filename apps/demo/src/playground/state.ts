import { batch, computed, signal } from "@preact/signals";
import { begin, record, travelled, type Way } from "../editor/history.js";
import { restored } from "../keeping/storage.js";
import { isEqual } from "../state/equal.js";
import { page } from "../state/settings.js";
import { liveJob } from "../work/live-job.js";
import { type ExchangeFields, type ExchangeForm, presets } from "./form.js";

export const formHistory = signal(restored?.playground ?? begin(Object.values(presets)[0]));

export const form = computed(() => formHistory.value.present);

/** Goes up when another exchange is opened. */
export const formEra = signal(0);

const exchangeText = computed(() => {
  const { top, bottom, lengths, flipped } = form.value;
  return JSON.stringify({ top, bottom, lengths, flipped });
});

/** The exchange alone. It stays the same object while only the start or the steps change. */
export const exchangeForm = computed<ExchangeFields>(() => JSON.parse(exchangeText.value));

export const exploration = liveJob("explore", formEra, () =>
  page.value === "playground" ? form.value : undefined,
);

/** The field that the last step was typed in. Typing on in it belongs to that step. */
let typingIn: keyof ExchangeForm | undefined;

export function fill(change: Partial<ExchangeForm>): void {
  const next = { ...form.value, ...change };
  typingIn = undefined;
  if (!isEqual(next, form.value)) formHistory.value = record(formHistory.value, next);
}

export function type(name: keyof ExchangeForm, text: string): void {
  if (typingIn === name)
    formHistory.value = { ...formHistory.value, present: { ...form.value, [name]: text } };
  else fill({ [name]: text });
  typingIn = name;
}

export function endTyping(): void {
  typingIn = undefined;
}

export function openForm(next: ExchangeForm): void {
  batch(() => {
    fill(next);
    formEra.value++;
  });
}

export function travelForm(way: Way): void {
  endTyping();
  formHistory.value = travelled(formHistory.value, way);
}
