import { create } from "zustand";
import { act } from "../sheet/store";

/** A button or a menu item of the manifest's. Without a function, it shows the pane. */
export interface Control {
  readonly label: string;
  readonly tip: string;
  readonly icon: string;
  readonly functionName: string | undefined;
}

interface AddInCommands {
  readonly ribbon: readonly Control[];
  readonly cellMenu: readonly Control[];
  /** Function names, by keys such as "Alt+Ctrl+N" with the modifiers in alphabetical order. */
  readonly shortcuts: ReadonlyMap<string, string>;
}

interface ShortcutsFile {
  readonly shortcuts: readonly { action: string; key: { default: string } }[];
}

export const useAddIn = create<AddInCommands>(() => ({
  ribbon: [],
  cellMenu: [],
  shortcuts: new Map(),
}));

/** The manifest has the site's own address, and the preview serves the site in a folder. */
const inPreview = (url: string): string => `site${new URL(url).pathname}`;

const fetchText = async (path: string): Promise<string> => (await fetch(path)).text();

function controlsIn(manifest: Document, parent: string): Control[] {
  const resource = (element: Element | null): string =>
    manifest
      .querySelector(`Resources [id="${element?.getAttribute("resid")}"]`)
      ?.getAttribute("DefaultValue") ?? "";
  return [...manifest.querySelectorAll(`${parent} > Control`)].map((control) => ({
    label: resource(control.querySelector("Label")),
    tip: resource(control.querySelector("Description")),
    icon: inPreview(resource(control.querySelector("Image"))),
    functionName: control.querySelector("FunctionName")?.textContent ?? undefined,
  }));
}

function keysOf(combination: readonly string[]): string {
  return [...combination.slice(0, -1).sort(), ...combination.slice(-1)].join("+");
}

/** Reads the add-in's commands as Excel does: from its manifest, and the file that this names. */
export async function loadAddInCommands(): Promise<void> {
  const manifest = new DOMParser().parseFromString(await fetchText("manifest.xml"), "text/xml");
  useAddIn.setState({
    ribbon: controlsIn(manifest, "Group"),
    cellMenu: controlsIn(manifest, 'OfficeMenu[id="ContextMenuCell"]'),
  });
  const url = manifest.querySelector("ExtendedOverrides")?.getAttribute("Url");
  if (!url) return;
  const { shortcuts } = JSON.parse(await fetchText(inPreview(url))) as ShortcutsFile;
  const entries = shortcuts.map(
    ({ action, key }) => [keysOf(key.default.split("+")), action] as const,
  );
  useAddIn.setState({ shortcuts: new Map(entries) });
}

export function runControl({ functionName: name }: Control): void {
  act(name ? { type: "runCommand", name } : { type: "showPane" });
}

/** As in Excel on the web, a shortcut works while the sheet has the focus. */
export function runShortcut(event: KeyboardEvent): void {
  const held = { Ctrl: event.ctrlKey || event.metaKey, Shift: event.shiftKey, Alt: event.altKey };
  const modifiers = Object.entries(held).flatMap(([name, isHeld]) => (isHeld ? name : []));
  const keys = keysOf([...modifiers, event.code.replace(/^Key|^Digit/, "")]);
  const name = useAddIn.getState().shortcuts.get(keys);
  if (!name) return;
  event.preventDefault();
  act({ type: "runCommand", name });
}
