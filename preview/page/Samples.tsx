import { useState, type ReactElement, type RefObject } from "react";
import { sampleFiles } from "../../src/core/samples";
import { showNotice } from "../sheet/store";
import { download } from "./download";

type Sample = ReturnType<typeof sampleFiles>[number];

const LABELS: Readonly<Record<Sample["kind"], string>> = {
  a: "A files",
  cms: "Section 111",
  claimList: "Claim list",
  m: "M file",
  earlierM: "Earlier M file",
  response: "CMS response",
};

/** Does what choosing the files in the pane's own dialog does. */
function chooseInPane(pane: HTMLIFrameElement | null, samples: readonly Sample[]): void {
  const input = pane?.contentDocument?.querySelector<HTMLInputElement>("input[type=file]:enabled");
  if (!input) {
    showNotice("The pane is not asking for a file now. Go to Import, then pick the sample again.");
    return;
  }
  const transfer = new DataTransfer();
  for (const { name, bytes } of samples) {
    transfer.items.add(new File([bytes as Uint8Array<ArrayBuffer>], name));
  }
  input.files = transfer.files;
  input.dispatchEvent(new Event("change", { bubbles: true }));
  showNotice("");
}

export function Samples({ pane }: { pane: RefObject<HTMLIFrameElement | null> }): ReactElement {
  const [all] = useState(sampleFiles);
  return (
    <section className="samples" aria-label="Sample files">
      <span>Invented samples</span>
      {Object.entries(LABELS).map(([kind, label]) => {
        const samples = all.filter((sample) => sample.kind === kind);
        const names = samples.map(({ name }) => name).join(" and ");
        return (
          <span className="sample" key={kind}>
            <button
              title={[`Give ${names} to the pane.`, ...samples.map(({ about }) => about)].join(
                "\n",
              )}
              onClick={() => chooseInPane(pane.current, samples)}
            >
              {label}
            </button>
            <button
              title={`Download ${names}`}
              aria-label={`Download ${names}`}
              onClick={() => samples.forEach(({ name, bytes }) => download(name, bytes))}
            >
              ↓
            </button>
          </span>
        );
      })}
    </section>
  );
}
