import { useEffect, useRef, useState } from "react";
import { useIsBusy } from "../../components/hooks";

/** Longer than the slowest double click. */
const PAUSE_MS = 700;

/**
 * After a decision the next report takes its place on the screen, so a second click or key press
 * would decide that one unseen. `once` runs a decision, unless the last one was too recent.
 */
export function usePause(): { isPaused: boolean; once: (decide: () => unknown) => void } {
  const isBusy = useIsBusy();
  const [isWaiting, setIsWaiting] = useState(false);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  return {
    isPaused: isBusy || isWaiting,
    once(decide) {
      if (isBusy || timer.current !== undefined) return;
      timer.current = setTimeout(() => {
        timer.current = undefined;
        setIsWaiting(false);
      }, PAUSE_MS);
      setIsWaiting(true);
      decide();
    },
  };
}
