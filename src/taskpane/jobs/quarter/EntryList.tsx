import { Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import {
  ChevronDown16Regular,
  ChevronRight16Regular,
  ErrorCircle12Filled,
} from "@fluentui/react-icons";
import { useState, type ReactElement, type ReactNode } from "react";
import { number } from "../../../core/words";
import { useActions, useAnswer } from "../../components/hooks";
import { LongList } from "../../components/LongList";
import { Action, Box, Stack } from "../../components/parts";
import type { ScreenEntry, ListName } from "../../../core/book/quarter/entries";

const useStyles = makeStyles({
  group: { borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  toggle: {
    width: "100%",
    justifyContent: "start",
    alignItems: "start",
    gap: "4px",
    padding: "5px 2px",
    textAlign: "left",
    fontWeight: tokens.fontWeightRegular,
  },
  overdue: { color: tokens.colorStatusDangerForeground2 },
  chevron: { flexShrink: 0, marginTop: "2px" },
  about: { color: tokens.colorNeutralForeground3 },
  count: { marginLeft: "auto", flexShrink: 0, fontWeight: tokens.fontWeightSemibold },
});

interface EntryListProps {
  readonly list: ListName;
  readonly label: string;
  readonly count: number;
  readonly visibleRows?: number;
  /** A button for the chosen entry. */
  readonly actionFor?: (entry: ScreenEntry) => ReactNode;
}

/** Choosing an entry selects its cell, and shows all that there is to say about it. */
export function EntryList({
  list,
  label,
  count,
  visibleRows = 5,
  actionFor,
}: EntryListProps): ReactElement {
  const styles = useStyles();
  const quarter = useActions("quarter");
  const [index, setIndex] = useState<number>();
  const current = index !== undefined && index < count ? index : undefined;
  const chosen = useAnswer(
    async (engine) =>
      current === undefined ? undefined : (await engine.quarter.entries(list, current, 1))[0],
    [list, current],
  );
  const { details = [], leftAtCms } = chosen ?? {};
  const action = chosen && actionFor?.(chosen);
  return (
    <Stack>
      <LongList<ScreenEntry>
        label={label}
        count={count}
        visibleRows={visibleRows}
        current={current}
        fetch={(engine, first, size) => engine.quarter.entries(list, first, size)}
        show={({ title, text, isOverdue }) => (
          <>
            <b>
              {isOverdue && <ErrorCircle12Filled className={styles.overdue} aria-hidden />} {title}
            </b>
            <span className={isOverdue ? styles.overdue : undefined}>{text}</span>
          </>
        )}
        onChoose={(at) => {
          setIndex(at);
          void quarter.goToEntry(list, at);
        }}
      />
      {chosen && (details.length > 0 || leftAtCms || action) && (
        <Box label={chosen.title}>
          {details.map((sentence) => (
            <Caption1 key={sentence}>{sentence}</Caption1>
          ))}
          {leftAtCms && (
            <Action
              size="small"
              onClick={() => quarter.setDeleteAtCms(leftAtCms.id, !leftAtCms.isToBeDeleted)}
            >
              {leftAtCms.isToBeDeleted ? "Keep it at CMS" : "Delete it at CMS"}
            </Action>
          )}
          {action}
        </Box>
      )}
    </Stack>
  );
}

/** A line with a count, which opens into its list. Nothing is shown for an empty one. */
export function EntryGroup({
  about,
  isOpenAtFirst = false,
  ...props
}: EntryListProps & { about?: string; isOpenAtFirst?: boolean }): ReactElement | null {
  const styles = useStyles();
  const [isOpen, setOpen] = useState(isOpenAtFirst);
  if (props.count === 0) return null;
  const Chevron = isOpen ? ChevronDown16Regular : ChevronRight16Regular;
  return (
    <div className={styles.group}>
      <Button
        appearance="subtle"
        className={styles.toggle}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <Chevron className={styles.chevron} />
        <span>
          {props.label}{" "}
          <Caption1 block className={styles.about}>
            {about}
          </Caption1>
        </span>{" "}
        <span className={styles.count}>{number(props.count)}</span>
      </Button>
      {isOpen && <EntryList {...props} />}
    </div>
  );
}
