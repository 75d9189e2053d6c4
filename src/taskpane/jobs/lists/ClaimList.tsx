import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { count } from "../../../core/words";
import { useAnswer, useShow } from "../../components/hooks";
import { Box, Hint } from "../../components/parts";

export function ClaimList(): ReactElement {
  const show = useShow();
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
            ? "Import a CSV or .xlsx file with the insolvent company's claim number and yours. Without one, Fund Claim Number is the report's own Claim Number."
            : `The sheet "Fund claims" has ${counts.join(", ")}. You can add a list for another company.`}
        </Hint>
      )}
      <Button onClick={() => show("import")}>Import a claim list</Button>
    </Box>
  );
}
