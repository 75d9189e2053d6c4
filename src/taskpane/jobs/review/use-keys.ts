import { useEffect, useEffectEvent } from "react";

/** Hears plain key presses wherever the focus is in the pane, except while the user is typing. */
export function useKeys(onKey: (event: KeyboardEvent) => void): void {
  const listener = useEffectEvent((event: KeyboardEvent) => {
    const { target } = event;
    const isTyping =
      target instanceof HTMLTextAreaElement ||
      (target instanceof HTMLInputElement && target.type !== "checkbox");
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
    if (isPlain && !isTyping && !event.defaultPrevented) onKey(event);
  });
  useEffect(() => {
    const listen = (event: KeyboardEvent): void => listener(event);
    document.addEventListener("keydown", listen);
    return () => document.removeEventListener("keydown", listen);
  }, []);
}
