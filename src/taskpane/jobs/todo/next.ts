import type { PaneState } from "../../state";
import type { TodoEntry } from "./engine";

type PanePosition = Pick<PaneState, "todo" | "view" | "todoEntry">;

/** Whether the screen that the pane shows is the one that settles this entry. */
export function isShown({ view, todoEntry }: PanePosition, { screen, key }: TodoEntry): boolean {
  return view === "items" ? key === todoEntry : screen === view;
}

/**
 * The most urgent entry. If that is the one in sight, the user is leaving it for later, and the
 * next is the first one after it.
 */
export function nextEntry(place: PanePosition): TodoEntry | undefined {
  const entries = place.todo?.entries ?? [];
  const here = entries.findIndex((entry) => isShown(place, entry));
  const isSkipped = entries[here]?.key === place.todoEntry || here === 0;
  return entries.find((entry, i) => !isShown(place, entry) && (!isSkipped || i > here));
}
