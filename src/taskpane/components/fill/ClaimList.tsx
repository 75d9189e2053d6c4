import type { ReactElement } from "react";
import { count } from "../../../core/words";
import { usePane, usePaneState } from "../context";
import { FilePicker } from "../FilePicker";
import { Action, Box, Hint, Row } from "../parts";

export function ClaimList(): ReactElement {
  const pane = usePane();
  const claims = usePaneState(({ overview }) => overview?.fundClaims);
  return (
    <Box label="Claim list">
      <b>Your claim list</b>
      <Hint>
        {claims === undefined
          ? "CSV or .xlsx, with the insolvent company's claim number and yours. Without one, Fund Claim Number is the report's own Claim Number."
          : `${count(claims, "claim")}, on the sheet Fund claims.`}
      </Hint>
      <Row>
        <FilePicker onFiles={([file]) => pane.takeClaimList(file)}>Load a list</FilePicker>
        <Action onClick={() => pane.filling.takeClaimListFromSheet()}>Use a sheet</Action>
      </Row>
    </Box>
  );
}
