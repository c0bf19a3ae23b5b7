import { signal } from "@preact/signals";

export interface Notice {
  readonly text: string;
  /** An error stays until it is dismissed. */
  readonly isError: boolean;
  readonly toCopy?: string;
  /** A button for what can be done about it. */
  readonly offer?: { readonly text: string; take(): void };
}

export const notice = signal<Notice>();

export function tell(text: string, offer?: Notice["offer"]): void {
  notice.value = { text, isError: false, offer };
}

export function complain(text: string, offer?: Notice["offer"]): void {
  notice.value = { text, isError: true, offer };
}
