/** What the ribbon, a cell's context menu and the shortcuts ask for, by the manifest's names. */
export const COMMANDS = {
  udsmImport: "import",
  udsmFill: "fill",
  udsmCheck: "check",
  udsmExport: "export",
  udsmOpenReport: "openReport",
  udsmNextProblem: "nextProblem",
} as const;

export type ExcelCommand = (typeof COMMANDS)[keyof typeof COMMANDS];

/**
 * Excel calls these in the running pane, even while it is closed, and may start the pane to do so.
 * So this has to be called as the script loads, before Office is ready.
 */
export function onCommand(listener: (command: ExcelCommand) => void): void {
  if (typeof Office === "undefined") return;
  for (const [name, command] of Object.entries(COMMANDS)) {
    // A shortcut passes no event.
    Office.actions.associate(name, (event?: Office.AddinCommands.Event) => {
      listener(command);
      // If Excel will not show the pane, the command has still run.
      const complete = (): void => event?.completed();
      Office.addin.showAsTaskpane().then(complete, complete);
    });
  }
}

/** The manifest of release 0.1 opens the pane at an address for each button, such as ?step=fill. */
export function commandInAddress(search: string): ExcelCommand | undefined {
  const step = new URLSearchParams(search).get("step");
  return Object.values(COMMANDS).find((command) => command === step);
}
