import { makeStyles, ToggleButton, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useActions, usePaneState, useShow } from "../../components/hooks";
import { Action, Box, Hint } from "../../components/parts";
import type { View } from "../screens";
import { MANY_REPORTS } from "../todo/actions";
import type { QuarterSummary } from "../../../core/book/quarter/outlook";
import { ProfileForm } from "./ProfileForm";
import { useSummary } from "./use-summary";

const TABS: readonly (readonly [View, string])[] = [
  ["quarter", "Send"],
  ["answers", "Answers"],
  ["deadlines", "Deadlines"],
];

const useStyles = makeStyles({
  tabs: { display: "grid", gridTemplateColumns: "repeat(3, 1fr)", gap: "4px" },
  current: {
    fontWeight: tokens.fontWeightSemibold,
    borderBottom: `3px solid ${tokens.colorBrandStroke1}`,
  },
});

/** What the three screens of the CMS step share: their tabs, and the summary that they show. */
export function CmsFrame({
  children,
}: {
  children: (summary: QuarterSummary) => ReactElement;
}): ReactElement {
  const styles = useStyles();
  const quarter = useActions("quarter");
  const show = useShow();
  const view = usePaneState((state) => state.view);
  const hasProfile = usePaneState(({ settings }) => settings.profile !== undefined);
  const isLarge = usePaneState(({ overview }) => (overview?.reports ?? 0) > MANY_REPORTS);
  const summary = useSummary();
  if (!hasProfile) return <ProfileForm />;
  return (
    <>
      {/* Not Fluent's tabs, which leave focusable hidden elements in the page. */}
      <nav className={styles.tabs} aria-label="Reporting to CMS">
        {TABS.map(([tab, name]) => (
          <ToggleButton
            key={tab}
            size="small"
            checked={tab === view}
            className={tab === view ? styles.current : undefined}
            onClick={() => show(tab)}
          >
            {name}
          </ToggleButton>
        ))}
      </nav>
      {isLarge && !summary?.isCurrent && (
        <Box>
          <Hint>These figures may not include your latest changes.</Hint>
          <Action size="small" onClick={() => quarter.refresh()}>
            Bring them up to date
          </Action>
        </Box>
      )}
      {summary && children(summary)}
    </>
  );
}
