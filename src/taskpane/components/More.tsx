import { makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { Stack } from "./parts";

const useStyles = makeStyles({
  summary: { cursor: "pointer", padding: "4px 0", color: tokens.colorNeutralForeground2 },
  content: { paddingTop: "8px" },
});

interface MoreProps {
  readonly title: string;
  /** Opens it, as something in it must be filled in. It stays open while the user types. */
  readonly isNeeded?: boolean;
  readonly children: ReactNode;
}

/** Rare choices, folded away under their title. */
export function More({ title, isNeeded = false, children }: MoreProps): ReactElement {
  const styles = useStyles();
  const [wasNeeded, setWasNeeded] = useState(false);
  if (isNeeded && !wasNeeded) setWasNeeded(true);
  return (
    <details open={wasNeeded}>
      <summary className={styles.summary}>{title}</summary>
      <div className={styles.content}>
        <Stack>{children}</Stack>
      </div>
    </details>
  );
}
