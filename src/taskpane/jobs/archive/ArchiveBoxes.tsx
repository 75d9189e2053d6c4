import { Body1Strong } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useActions } from "../../components/hooks";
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
