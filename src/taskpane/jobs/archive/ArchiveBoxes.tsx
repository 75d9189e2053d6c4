import { Body1Strong } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { count, dashed } from "../../../core/words";
import { useActions, useAnswer, usePaneState } from "../../components/hooks";
import { More } from "../../components/More";
import { Action, Box, Hint, Row } from "../../components/parts";

export function ArchiveBox(): ReactElement {
  const actions = useActions("archive");
  return (
    <Box label="The archive">
      <Body1Strong>The archive</Body1Strong>
      <Hint>
        A zip of every file that came or went, with your rows, decisions and profile. Import it into
        a blank workbook to rebuild this one. It holds SSNs and diagnoses.
      </Hint>
      <Row>
        <Action size="small" onClick={() => actions.download()}>
          Download the archive
        </Action>
      </Row>
    </Box>
  );
}

export function ClosingBox(): ReactElement {
  const actions = useActions("archive");
  const companies = useAnswer((engine) => engine.archive.companies());
  const closed = usePaneState(({ settings }) => settings.closedEstates);
  return (
    <More title="Close an estate">
      <Hint>
        When a company's claims are done, remove its people from this workbook for good. udsm offers
        the archive first, and asks before it removes anything.
      </Hint>
      {companies?.length === 0 && <Hint>No row or file in this workbook names a company.</Hint>}
      {companies?.map(({ naic, aRecords, reports }) => (
        <Row key={naic} spread>
          <Hint>
            {count(aRecords, "A record")}, {count(reports, "report")}
          </Hint>
          <Action size="small" style={{ flexShrink: 0 }} onClick={() => actions.close(naic)}>
            Close {naic}
          </Action>
        </Row>
      ))}
      {closed.map(({ naic, on, by }, at) => (
        <Hint key={at}>
          {naic} was closed on {dashed(on)} by {by}.
        </Hint>
      ))}
    </More>
  );
}
