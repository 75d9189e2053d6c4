import { Body1, Button, Subtitle2 } from "@fluentui/react-components";
import type { ReactElement } from "react";

/** Closing the pane restarts nothing, since Excel keeps it running for the ribbon's commands. */
export function Unusable({
  reason,
  canRestart = true,
}: {
  reason: string;
  canRestart?: boolean;
}): ReactElement {
  return (
    <main style={{ padding: 16, minHeight: "100vh", boxSizing: "border-box" }}>
      <Subtitle2 as="h1">{canRestart ? "udsm has stopped" : "udsm cannot work here"}</Subtitle2>
      <div role="alert">
        {reason.split("\n").map((paragraph) => (
          <Body1 key={paragraph} as="p" block style={{ margin: "12px 0" }}>
            {paragraph}
          </Body1>
        ))}
      </div>
      {canRestart && (
        <Button appearance="primary" onClick={() => location.reload()}>
          Restart udsm
        </Button>
      )}
    </main>
  );
}
