import type { ReactElement } from "react";
import { count } from "../../../core/words";
import { FilePicker } from "../../components/FilePicker";
import { useActions, useAnswer } from "../../components/hooks";
import { Action, Box, Hint, Row } from "../../components/parts";

export function ClaimList(): ReactElement {
  const lists = useActions("lists");
  const companies = useAnswer((engine) => engine.lists.claimsByCompany());
  const counts = companies?.map(
    ([naic, claims]) => count(claims, "claim") + (naic ? ` of NAIC ${naic}` : ""),
  );
  return (
    <Box label="Claim list">
      <b>Your claim list</b>
      {counts && (
        <Hint>
          {counts.length === 0
            ? "Load a CSV or .xlsx file with the insolvent company's claim number and yours. Without one, Fund Claim Number is the report's own Claim Number."
            : `The sheet "Fund claims" has ${counts.join(", ")}. You can add a list for another company.`}
        </Hint>
      )}
      <Row>
        <FilePicker multiple onFiles={(files) => lists.takeFiles(files, "claims")}>
          Load a list
        </FilePicker>
        <Action onClick={() => lists.takeSheet("claims")}>Use a sheet</Action>
      </Row>
    </Box>
  );
}
