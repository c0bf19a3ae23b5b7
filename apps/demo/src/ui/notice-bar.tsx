import { CircleAlert, X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { notice } from "../state/notice.js";
import { Button } from "./controls/button.js";

const SHOWN_MS = 5000;

export function NoticeBar(): JSX.Element {
  const shown = notice.value;
  const dismiss = () => {
    notice.value = undefined;
  };
  useEffect(() => {
    const timer = shown && !shown.isError ? setTimeout(dismiss, SHOWN_MS * (shown.offer ? 3 : 1)) : undefined;
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div class="notices" aria-live="polite">
      {shown && (
        <div class="notice" role={shown.isError ? "alert" : "status"}>
          {shown.isError && <CircleAlert size={18} />}
          <p>
            {shown.text}
            {shown.toCopy && (
              <input
                type="text"
                readOnly
                aria-label="Text to copy"
                value={shown.toCopy}
                onFocus={(event) => event.currentTarget.select()}
              />
            )}
          </p>
          {shown.offer && (
            <button type="button" class="button outlined" onClick={shown.offer.take}>
              {shown.offer.text}
            </button>
          )}
          {shown.isError && <Button icon={X} label="Dismiss" onClick={dismiss} />}
        </div>
      )}
    </div>
  );
}
