import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Stack } from "./parts";

const useStyles = makeStyles({
  summary: { cursor: "pointer", padding: "4px 0", color: tokens.colorNeutralForeground2 },
  content: { paddingTop: "8px" },
});

/** Rare choices, folded away under their title. */
export function More({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <details>
      <summary className={styles.summary}>{title}</summary>
      <div className={styles.content}>
        <Stack>{children}</Stack>
      </div>
    </details>
  );
}
