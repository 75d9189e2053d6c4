import { proxy, wrap, type Remote } from "comlink";
import type { BridgeOptions, Transport } from "../excel/bridge";
import type { StandInOptions } from "../excel/stand-in";
import type { Host } from "../host";

export type PreviewOptions = StandInOptions & BridgeOptions;

declare global {
  interface Window {
    /** How the pane's frame, and a test, reach the stand-in. */
    udsmPreview: { host: Remote<Host>; options: PreviewOptions; connectPane(): Transport };
  }
}

const query = new URLSearchParams(location.search);
const options = JSON.parse(query.get("standIn") ?? "{}") as PreviewOptions;

export const paneWidth = Number(query.get("width")) || 350;

/** The sheet draws on the pane's thread, so a measurement of the pane can go without it. */
export const drawsSheet = query.get("sheet") !== "off";

export const host = wrap<Host>(
  new Worker(new URL("../host.worker.ts", import.meta.url), { name: JSON.stringify(options) }),
);

window.udsmPreview = {
  host,
  options,
  connectPane() {
    void host.forgetPane();
    return {
      process: (batch) => host.process(batch),
      onEvents: (listener) => void host.onEvents(proxy(listener)),
    };
  },
};
