import { makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, type DragEvent, type ReactElement } from "react";
import { createStore, useStore } from "zustand";
import { SCREENS } from "../jobs/screens";
import type { Pane } from "../pane";
import { PaneContext, useShow, type ExcelHost } from "./hooks";
import { MainBar, MainButton } from "./MainButton";
import { Navigation } from "./Navigation";
import { Hint, Section } from "./parts";
import { QuestionDialog } from "./QuestionDialog";
import { SampleBanner } from "./SampleBanner";
import { Status } from "./Status";
import { Tools } from "./Tools";
import { Unusable } from "./Unusable";

const useStyles = makeStyles({
  frame: { display: "flex", flexDirection: "column", height: "100vh", overflowWrap: "anywhere" },
  main: {
    display: "flex",
    flexDirection: "column",
    gap: "20px",
    flexGrow: 1,
    padding: "14px 12px",
    position: "relative",
    overflowY: "auto",
    outlineOffset: "-2px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    "& > *": { flexShrink: 0 },
  },
});

export function App({ pane, host }: { pane: Pane; host: ExcelHost }): ReactElement {
  const styles = useStyles();
  const provided = useMemo(
    () => ({ pane, host, frame: createStore(() => ({ questions: 0 })) }),
    [pane, host],
  );
  const view = useStore(pane.store, (state) => state.view);
  const overview = useStore(pane.store, (state) => state.overview);
  const lockedOut = useStore(pane.store, (state) => state.lockedOut);
  const isBusy = useStore(pane.store, (state) => state.task !== undefined);
  const settings = useStore(pane.store, (state) => state.settings);
  useEffect(() => {
    if (overview) void pane.jobs.todo.follow();
  }, [pane, overview, settings]);
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    // The button that had the keyboard's focus may have gone with the view or the task.
    if (document.hasFocus() && document.activeElement === document.body) main.current?.focus();
  }, [view, isBusy]);
  if (lockedOut) return <Unusable reason={lockedOut} />;

  const { Content, needs } = SCREENS[view];
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    if (files.length === 0) return;
    // The comparison takes its earlier files where it stands.
    if (view !== "compare") pane.show("import");
    void pane.jobs.import.takeFiles(files);
  };
  const isOfUse = !needs || overview?.reports || (needs === "records" && overview?.aRows);
  const content = isOfUse ? <Content /> : overview && <NoReports />;
  return (
    <PaneContext value={provided}>
      <div className={styles.frame} onDragOver={(event) => event.preventDefault()} onDrop={drop}>
        <Navigation />
        <Tools />
        <SampleBanner />
        <main key={view} ref={main} className={styles.main} tabIndex={0}>
          {content}
        </main>
        <Status />
        <MainBar />
        <QuestionDialog />
      </div>
    </PaneContext>
  );
}

function NoReports(): ReactElement {
  const show = useShow();
  return (
    <Section title="No reports yet">
      <Hint>This works on the reports of a Section 111 file or an M file. Import one first.</Hint>
      <MainButton onClick={() => show("import")}>Go to Import</MainButton>
    </Section>
  );
}
