import { Caption1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useActions, usePaneState } from "../../components/hooks";
import { Action, Box, Hint, Section, SeverityIcon } from "../../components/parts";

/** Past this many, as for the states, the meanings would fill the pane. */
const CODES_IN_WORDS = 10;

export function CellCard(): ReactElement {
  const bulk = useActions("bulk");
  const cell = usePaneState((state) => state.cell);
  if (!cell) {
    return (
      <Section title="Selected cell">
        <Hint>Select a cell of a record to see what its field allows.</Hint>
      </Section>
    );
  }
  const { field, person, problems, fix } = cell;
  const codes = field?.codes.map(([code, meaning]) =>
    meaning && field.codes.length <= CODES_IN_WORDS ? `${code} ${meaning}` : code,
  );
  return (
    <Section title="Selected cell">
      <Box label="Selected cell">
        <b>{field?.name ?? "This row"}</b>
        {person && <Caption1>{person}</Caption1>}
        {problems.map(({ severity, code, heading, message }, i) => (
          <div key={i} style={{ display: "flex", gap: 6 }}>
            <SeverityIcon severity={severity} />
            <Caption1>
              <b>{field ? code : `${heading}: ${code}`}</b> {message}
            </Caption1>
          </div>
        ))}
        {fix && (
          <Action size="small" onClick={() => bulk.fixCell(fix.spot)}>
            {fix.text === "" ? "Clear the cell" : `Change to ${fix.text}`}
          </Action>
        )}
        {field && <Hint>{field.format}</Hint>}
        {codes?.length ? <Hint>Values: {codes.join(" · ")}</Hint> : null}
        {field ? <Hint>{field.position}</Hint> : problems.length === 0 && <Hint>No problems.</Hint>}
      </Box>
    </Section>
  );
}
