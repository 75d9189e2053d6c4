import { useEffect, useRef, useState, type ChangeEvent, type ReactElement } from "react";
import { Sheet } from "../sheet/Sheet";
import { attempt, useSheet } from "../sheet/store";
import { host, paneWidth } from "./connection";
import { download } from "./download";
import { Ribbon } from "./Ribbon";
import { Samples } from "./Samples";

const PANE = "site/taskpane.html";

export function Page(): ReactElement {
  const pane = useRef<HTMLIFrameElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [name, setName] = useState("Book1.xlsx");
  const reopen = (): void => pane.current?.setAttribute("src", PANE);
  const isPaneShown = useSheet((state) => state.isPaneShown);
  const [savedRevision, setSavedRevision] = useState(0);
  const isUnsaved = useSheet((state) => state.revision !== savedRevision);

  useEffect(() => {
    if (!isUnsaved) return;
    const askFirst = (event: BeforeUnloadEvent): void => event.preventDefault();
    window.addEventListener("beforeunload", askFirst);
    return () => window.removeEventListener("beforeunload", askFirst);
  }, [isUnsaved]);

  async function open({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const file = target.files?.[0];
    if (!file) return;
    await attempt(async () => {
      const question = `${name} has changes that are not saved. Open ${file.name} and lose them?`;
      if ((await host.outline()).revision !== savedRevision && !window.confirm(question)) return;
      await host.open(new Uint8Array(await file.arrayBuffer()));
      setName(file.name);
      setSavedRevision(0);
      reopen();
    }, `${file.name} was not opened.`);
    target.value = "";
  }

  const save = (): Promise<void> =>
    attempt(async () => {
      const { revision } = await host.outline();
      download(name, await host.save());
      setSavedRevision(revision);
    }, `${name} was not saved.`);

  return (
    <div className="page">
      <header className="title-bar">
        <h1>udsm preview</h1>
        <span className="file-name">
          {name}
          {isUnsaved && " (not saved)"}
        </span>
        <p>This sheet is a stand-in, not Excel. The pane beside it is the real add-in.</p>
        <button onClick={() => picker.current?.click()}>Open workbook</button>
        <input
          ref={picker}
          hidden
          type="file"
          accept=".xlsx"
          onChange={(event) => void open(event)}
        />
        <button onClick={() => void save()}>Save workbook</button>
        <button onClick={reopen}>Reopen pane</button>
      </header>
      <main>
        <Ribbon />
        <Samples pane={pane} />
        <Sheet />
      </main>
      <iframe
        ref={pane}
        name="pane"
        hidden={!isPaneShown}
        title="Task pane"
        src={PANE}
        allow="clipboard-write"
        style={{ width: paneWidth }}
      />
    </div>
  );
}
