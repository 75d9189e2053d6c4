import { makeStyles, Tab, TabList } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePaneState, useShow } from "../../components/hooks";

const TABS = { nearMatches: "Near matches", review: "One by one", decisions: "Decisions" };

const useStyles = makeStyles({ tabs: { margin: "-10px -6px -10px", whiteSpace: "nowrap" } });

export function ReviewTabs(): ReactElement {
  const show = useShow();
  const view = usePaneState((state) => state.view);
  return (
    <TabList
      size="small"
      aria-label="Review"
      className={useStyles().tabs}
      selectedValue={view}
      onTabSelect={(_, { value }) => show(value as keyof typeof TABS)}
    >
      {Object.entries(TABS).map(([value, name]) => (
        <Tab key={value} value={value}>
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
