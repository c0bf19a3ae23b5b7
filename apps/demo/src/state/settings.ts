import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { restored } from "../keeping/storage.js";
import { defaultSettings, type Settings } from "./choices.js";

export const settings = signal<Settings>({ ...defaultSettings, ...restored?.settings });

export function choose<Name extends keyof Settings>(name: Name, value: Settings[Name]): void {
  settings.value = { ...settings.value, [name]: value };
}

export const page = computed(() => settings.value.page);
/** The panel in sight under the maze. */
export const panel = computed(() => (page.value === "maze" ? settings.value.panel : undefined));
export const showsAll = computed(() => settings.value.legs === "all");
export const mostLegs = computed(() => (settings.value.legs === "all" ? 1000 : settings.value.legs));

function matching(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => (matches.value = media.matches));
  return matches;
}

/** Whether the page is one column. The style sheets break at the same width. */
export const isNarrow = matching("(width < 900px)");
export const wantsInspector = signal(false);
/** Whether the inspector is in the panel's place. */
export const isInspecting = computed(() => isNarrow.value && wantsInspector.value);

const systemIsDark = matching("(prefers-color-scheme: dark)");

export const theme = computed(() => {
  const chosen = settings.value.theme;
  return chosen !== "system" ? chosen : systemIsDark.value ? "dark" : "light";
});
