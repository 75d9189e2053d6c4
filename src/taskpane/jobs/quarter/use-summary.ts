import { useEffect } from "react";
import { useActions, useAnswer, usePaneState } from "../../components/hooks";
import { MANY_REPORTS } from "../todo/actions";
import type { QuarterSummary } from "../../../core/book/quarter/outlook";

export type ShownSummary = QuarterSummary & { readonly isCurrent: boolean };

/** As it was last worked out; undefined before that, and without a profile. */
function useLastSummary(): ShownSummary | undefined {
  return useAnswer((engine) => engine.quarter.summary());
}

/** Works it out when the screen opens and, in a workbook that is not large, after every change. */
export function useSummary(): ShownSummary | undefined {
  const quarter = useActions("quarter");
  const summary = useLastSummary();
  const isSmall = usePaneState(({ overview }) => (overview?.reports ?? 0) <= MANY_REPORTS);
  const outdated = isSmall && summary?.isCurrent === false ? summary : undefined;
  useEffect(() => void quarter.refresh(), [quarter]);
  useEffect(() => {
    if (outdated) void quarter.refresh();
  }, [quarter, outdated]);
  return summary;
}
