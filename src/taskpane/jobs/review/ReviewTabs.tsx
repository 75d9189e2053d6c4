import { Button, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePaneState, useShow } from "../../components/hooks";

const TABS = [
  ["nearMatches", "Near matches"],
  ["review", "One by one"],
  ["leftovers", "No claim"],
  ["choices", "Chosen"],
] as const;

const useStyles = makeStyles({
  tabs: {
    display: "flex",
    flexWrap: "wrap",
    justifyContent: "space-between",
    margin: "-4px 0 -10px",
    "& > *": { minWidth: 0, paddingLeft: "5px", paddingRight: "5px" },
  },
});

export function ReviewTabs(): ReactElement {
  const show = useShow();
  const current = usePaneState((state) => state.view);
  return (
    <nav aria-label="Review" className={useStyles().tabs}>
      {TABS.map(([view, name]) => (
        <Button
          key={view}
          size="small"
          appearance={view === current ? "secondary" : "subtle"}
          aria-current={view === current ? "page" : undefined}
          onClick={() => show(view)}
        >
          {name}
        </Button>
      ))}
    </nav>
  );
}
