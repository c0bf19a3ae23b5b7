import { CircleAlert, X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { type Notice, notice, setWarning, type WarningTopic, warnings } from "../state/notice.js";
import { Button } from "./controls/button.js";

const SHOWN_MS = 5000;

export function NoticeBar(): JSX.Element {
  const shown = notice.value;
  const dismiss = () => {
    notice.value = undefined;
  };
  // Only what asks nothing of its reader goes away by itself.
  const isBrief = shown && !shown.isError && !shown.offer;
  useEffect(() => {
    const timer = isBrief ? setTimeout(dismiss, SHOWN_MS) : undefined;
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div class="notices" aria-live="polite">
      {Object.entries(warnings.value).map(
        ([topic, warning]) =>
          warning && (
            <NoticeBox
              key={topic}
              {...warning}
              onDismiss={() => setWarning(topic as WarningTopic, undefined)}
            />
          ),
      )}
      {shown && <NoticeBox {...shown} onDismiss={isBrief ? undefined : dismiss} />}
    </div>
  );
}

function NoticeBox({
  text,
  isError,
  toCopy,
  offer,
  details,
  onDismiss,
}: Notice & { onDismiss?(): void }): JSX.Element {
  return (
    <div class={onDismiss ? "notice lasting" : "notice"} role={isError ? "alert" : "status"}>
      {isError && <CircleAlert size={18} />}
      <p>
        {text}
        {toCopy && (
          <input
            type="text"
            readOnly
            aria-label="Text to copy"
            value={toCopy}
            onFocus={(event) => event.currentTarget.select()}
          />
        )}
      </p>
      {offer && <Offer {...offer} />}
      {onDismiss && <Button icon={X} label="Dismiss" onClick={onDismiss} />}
      {details && (
        <ul>
          {details.map((detail) => (
            <li key={detail.text}>
              <p>{detail.text}</p>
              {detail.offer && <Offer {...detail.offer} />}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

function Offer({ text, take }: NonNullable<Notice["offer"]>): JSX.Element {
  return (
    <button type="button" class="button outlined" onClick={take}>
      {text}
    </button>
  );
}
