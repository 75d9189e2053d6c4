import { Body1 } from "@fluentui/react-components";
import { useSyncExternalStore, type ReactElement } from "react";
import { count, number } from "../../../core/words";
import { Hint, Stack } from "../../components/parts";
import { CmsFrame } from "./CmsFrame";
import { EntryList } from "./EntryList";

/** In pixels: all of the pane but the list, and one row of `LongList`. */
const [FRAME, ROW] = [310, 44];

function onResize(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
}

/** What CMS has not accepted yet, the most urgent first. */
export function Deadlines(): ReactElement {
  const height = useSyncExternalStore(onResize, () => innerHeight);
  return (
    <CmsFrame>
      {({ sizes: { deadlines = 0 }, overdue, undecided }) => (
        <Stack>
          <Body1 as="h2" style={{ margin: 0 }}>
            {deadlines > 0
              ? count(deadlines, "deadline")
              : "Nothing of yours is waiting to be accepted"}
            {overdue > 0 && <b>, {number(overdue)} overdue</b>}.
            {undecided > 0 &&
              ` That leaves out ${count(undecided, "report")} that you have not taken over.`}
          </Body1>
          {deadlines > 0 && (
            <EntryList
              list="deadlines"
              label="Deadlines"
              count={deadlines}
              visibleRows={Math.max(4, (height - FRAME) / ROW)}
            />
          )}
          <Hint>
            CMS allows 365 days to accept an ORM or a TPOC, and 135 for an end of ORM. This list is
            not legal advice.
          </Hint>
        </Stack>
      )}
    </CmsFrame>
  );
}
