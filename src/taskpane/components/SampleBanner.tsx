import { Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { auditFilesOf } from "../../core/book/store/stored-files";
import { hasSample } from "../../core/samples/removal";
import { useActions, usePaneState } from "./hooks";
import { Action } from "./parts";

const useStyles = makeStyles({
  banner: {
    display: "flex",
    alignItems: "center",
    justifyContent: "space-between",
    padding: "2px 4px 2px 12px",
    backgroundColor: tokens.colorStatusWarningBackground1,
  },
});

export function SampleBanner(): ReactElement | null {
  const styles = useStyles();
  const importing = useActions("import");
  const audit = useActions("audit");
  const hasReports = usePaneState(({ settings }) => hasSample(settings));
  const hasDumps = usePaneState(({ settings }) =>
    auditFilesOf(settings).some((file) => file.isSample),
  );
  if (!hasReports && !hasDumps) return null;
  return (
    <aside className={styles.banner} aria-label="Sample data">
      <Caption1>These people are invented.</Caption1>
      <Action
        size="small"
        appearance="subtle"
        style={{ flexShrink: 0 }}
        onClick={() => (hasReports ? importing.removeSample() : audit.files.removeAll())}
      >
        Remove the sample
      </Action>
    </aside>
  );
}
