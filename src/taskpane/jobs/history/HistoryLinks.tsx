import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { count } from "../../../core/words";
import { useAnswer, useShow } from "../../components/hooks";
import { Stack } from "../../components/parts";
import { useHistoryForProposals } from "./use-history";

/** The ways from Import to what later files have brought. */
export function HistoryLinks(): ReactElement {
  useHistoryForProposals();
  const show = useShow();
  const proposals = useAnswer(({ history }) => history.proposals())?.count ?? 0;
  return (
    <Stack>
      {proposals > 0 && (
        <Button onClick={() => show("proposals")}>
          Review {count(proposals, "proposed edit")}
        </Button>
      )}
      <Button onClick={() => show("history")}>See the reports' history</Button>
    </Stack>
  );
}
