import { Body1, Switch } from "@fluentui/react-components";
import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from "react";
import type { Engine } from "../../engine/engine";
import { useActions, useAnswer, useIsBusy } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Action, Hint, Row, Stack, TextBox } from "../../components/parts";
import { CandidateCard } from "./CandidateCard";
import type { ReviewEntry } from "./engine";

interface CandidatesProps {
  /** Changes whenever the user moves to another entry of the list. */
  readonly place: string;
  readonly fetchEntry: (engine: Engine) => Promise<ReviewEntry | undefined>;
  /** Takes the main button. */
  readonly isMain?: boolean;
  readonly onDecided?: () => void;
}

/** One report beside its candidates, with the ways to decide it. */
export function Candidates({
  place,
  fetchEntry,
  isMain,
  onDecided,
}: CandidatesProps): ReactElement | null {
  const review = useActions("review");
  const { isPaused, once } = usePause();
  const [typed, setTyped] = useState({ place, search: "" });
  const search = typed.place === place ? typed.search : "";
  const [showsSsn, setShowsSsn] = useState(false);
  // One answer holds all of it, so that a key can never accept one report's candidate for another.
  const item = useAnswer(
    async (engine) => {
      const entry = await fetchEntry(engine);
      if (!entry) return undefined;
      const reason = await engine.review.reason(entry.id);
      return {
        entry,
        place,
        search,
        reason,
        candidates: await engine.review.candidates(entry.id, search),
      };
    },
    [place, search],
  );

  const act = (action: (id: number) => Promise<void>): void => {
    if (item?.place !== place || item.search !== search) return;
    once(() => {
      setTyped({ place, search: "" });
      onDecided?.();
      return action(item.entry.id);
    });
  };
  const decide = (key: string | undefined): void => act((id) => review.decide(id, key));
  useKeys(({ key, repeat }) => {
    if (repeat) return;
    const candidate = /^[1-9]$/.test(key) ? item?.candidates[Number(key) - 1] : undefined;
    if (candidate) decide(candidate.key);
    else if (key.toLowerCase() === "n") decide(undefined);
  });

  if (!item) return null;
  const { entry, reason, candidates } = item;
  return (
    <Stack>
      {isMain && candidates.length > 0 && (
        <MainButton
          disabled={isPaused}
          onClick={() => act((id) => review.ask(id, entry.person, candidates))}
        >
          Choose this report's claimant
        </MainButton>
      )}
      <Hint>Keys: ↑ ↓ move, 1 to 9 accept, N none of these.</Hint>
      <Body1 aria-live="polite">
        <b>{entry.person}:</b> {reason}
      </Body1>
      <Row>
        {entry.decision ? (
          <Action
            size="small"
            disabledFocusable={isPaused}
            onClick={() => act((id) => review.reopen(id))}
          >
            Take it back
          </Action>
        ) : (
          <Action size="small" disabledFocusable={isPaused} onClick={() => decide(undefined)}>
            {candidates.length > 0 ? "None of these" : "Set it aside"}
          </Action>
        )}
        <Action size="small" onClick={() => review.goToRow(entry.id)}>
          Go to the report's row
        </Action>
      </Row>
      <TextBox
        label="Search the A records by name or number"
        value={search}
        onChange={(text) => setTyped({ place, search: text })}
      />
      {candidates.map((candidate, i) => (
        <CandidateCard
          key={candidate.key}
          candidate={candidate}
          position={i + 1}
          showsSsn={showsSsn}
          isPaused={isPaused}
          onAccept={() => decide(candidate.key)}
        />
      ))}
      {candidates.length === 0 ? (
        <Hint>
          {item.search ? "No claimant matches the search." : "There is no candidate. Try a search."}
        </Hint>
      ) : (
        <Switch
          label="Show SSNs"
          checked={showsSsn}
          onChange={(_, { checked }) => setShowsSsn(checked)}
        />
      )}
    </Stack>
  );
}

/** Hears plain key presses wherever the focus is in the pane, except while the user is typing. */
function useKeys(onKey: (event: KeyboardEvent) => void): void {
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

/** Longer than the slowest double click. */
const PAUSE_MS = 700;

/**
 * After a decision the next report takes its place on the screen, so a second click or key press
 * would decide that one unseen. `once` runs a decision, unless the last one was too recent.
 */
function usePause(): { isPaused: boolean; once: (decide: () => unknown) => void } {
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
