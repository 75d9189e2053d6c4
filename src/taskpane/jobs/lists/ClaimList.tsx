import type { ReactElement } from "react";
import { count } from "../../../core/words";
import { useActions, usePaneState } from "../../components/hooks";
import { FilePicker } from "../../components/FilePicker";
import { Action, Box, Hint, Row } from "../../components/parts";

export function ClaimList(): ReactElement {
  const lists = useActions("lists");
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
        <FilePicker onFiles={([file]) => lists.takeClaimList(file)}>Load a list</FilePicker>
        <Action onClick={() => lists.takeClaimListFromSheet()}>Use a sheet</Action>
      </Row>
    </Box>
  );
}
