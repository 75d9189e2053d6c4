import { useEffect } from "react";
import { responsesOf } from "../../../core/book/store/stored-files";
import { useActions, usePaneState } from "../../components/hooks";

/** Has the engine read the workbook's history, and read it again when the stored files change. */
export function useHistory(isNeeded = true): void {
  const history = useActions("history");
  const stamp = usePaneState(({ settings }) => JSON.stringify(settings.files));
  useEffect(() => {
    if (isNeeded) void history.load();
  }, [history, isNeeded, stamp]);
}

/** Only a response can propose a Medicare ID, so without one the history stays unread. */
export function useHistoryForProposals(): void {
  useHistory(usePaneState(({ settings }) => responsesOf(settings).length > 0));
}
