import { Switch } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import type { SpotMark } from "../../../core/audit/spot-findings";
import { useActions, useAnswer } from "../../components/hooks";
import { Action, Box, Hint, masked, Pair, Table, TextBox } from "../../components/parts";
import type { SpotCard } from "../../../core/book/audit/spot-checks";

const SAVE_AFTER_MS = 1000;

export function SpotCheckCard({
  card,
  onMarked,
}: {
  card: SpotCard;
  onMarked: () => void;
}): ReactElement {
  const { spotCheck } = useActions("audit");
  const [typedNotes, setTypedNotes] = useState<Record<string, string>>({});
  // The next card starts masked again.
  const [unmaskedKey, setUnmaskedKey] = useState<string>();
  const { key } = card;
  const note = typedNotes[key] ?? card.note;
  const showsSsn = unmaskedKey === key;
  const preview = useAnswer(
    async ({ audit }) => ({ note, sent: await audit.noteAsSent(key, note) }),
    [key, note],
  );

  const unsaved = useRef<() => void>(undefined);
  const saveNote = (): void => {
    unsaved.current?.();
    unsaved.current = undefined;
  };
  useEffect(() => {
    const timer = setTimeout(saveNote, SAVE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [note]);
  useEffect(() => saveNote, [key]);

  const type = (typed: string): void => {
    setTypedNotes({ ...typedNotes, [key]: typed });
    unsaved.current = () => void spotCheck.mark(key, { note: typed });
  };
  const mark = async (verdict: SpotMark["verdict"]): Promise<void> => {
    unsaved.current = undefined;
    if (await spotCheck.mark(key, { verdict, note })) onMarked();
  };
  return (
    <>
      {card.isFromEarlierSample && <Hint>This report is kept from an earlier sample.</Hint>}
      <div onBlur={saveNote}>
        <TextBox label="Note" value={note} onChange={type} onEnter={saveNote} />
      </div>
      {preview && preview.sent !== preview.note && (
        <Hint>
          A number here may be an SSN or a Medicare ID. The fund will read: {preview.sent}
        </Hint>
      )}
      <Pair>
        <Action onClick={() => mark("fine")}>Fine</Action>
        <Action onClick={() => mark("questioned")}>Questioned</Action>
      </Pair>
      <Switch
        label="Show SSN and IDs"
        checked={showsSsn}
        onChange={(_, { checked }) => setUnmaskedKey(checked ? key : undefined)}
      />
      {card.sections.map(({ title, lines }, i) => (
        <Box key={i}>
          <b>{title}</b>
          <Table label={title}>
            {lines.map(({ field, label, value, meaning, sensitive }) => (
              <tr key={field}>
                <th scope="row" style={{ width: "45%" }}>
                  {label}
                </th>
                <td>
                  {masked(value, sensitive && !showsSsn) || <i>missing</i>}
                  {meaning && ` (${meaning})`}
                </td>
              </tr>
            ))}
          </Table>
        </Box>
      ))}
    </>
  );
}
