import { useEffect } from "react";
import { useStore } from "zustand";
import { useActions, usePaneState } from "../../components/hooks";
import type { AuditState } from "./actions";

export function useAuditState(): AuditState {
  return useStore(useActions("audit").store);
}

/** As `useAuditState`, and has the dumps judged again whenever the workbook has changed. */
export function useJudged(): AuditState {
  const audit = useActions("audit");
  const overview = usePaneState((state) => state.overview);
  const files = usePaneState(({ settings }) => settings.files);
  useEffect(() => {
    if (overview) void audit.refresh();
  }, [audit, overview, files]);
  return useAuditState();
}
