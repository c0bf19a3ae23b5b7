import { Pause, Play, SkipBack, SkipForward, StepBack, StepForward } from "lucide-preact";
import type { JSX } from "preact";
import { Button } from "./button.js";

interface Props {
  /** What is stepped through, such as "bounce". */
  noun: string;
  isPlaying: boolean;
  isAtStart: boolean;
  isAtEnd: boolean;
  onToggle(): void;
  onStep(by: 1 | -1): void;
  onSkip(to: "start" | "end"): void;
}

export function PlayerButtons({
  noun,
  isPlaying,
  isAtStart,
  isAtEnd,
  onToggle,
  onStep,
  onSkip,
}: Props): JSX.Element {
  return (
    <div class="buttons">
      <Button
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? "Pause" : "Play"}
        primary
        onClick={onToggle}
      />
      <Button icon={SkipBack} label="Go to the start" onClick={() => onSkip("start")} />
      <Button icon={StepBack} label={`Previous ${noun}`} disabled={isAtStart} onClick={() => onStep(-1)} />
      <Button icon={StepForward} label={`Next ${noun}`} disabled={isAtEnd} onClick={() => onStep(1)} />
      <Button icon={SkipForward} label={`Go to the last ${noun}`} onClick={() => onSkip("end")} />
    </div>
  );
}
