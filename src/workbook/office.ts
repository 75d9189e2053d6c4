export interface OfficeHost {
  /** False where Microsoft's server could not be reached, in Excel or out of it. */
  readonly officeJsLoaded: boolean;
  readonly inExcel: boolean;
  /** Whether this Excel has every API that the add-in needs. */
  readonly supported: boolean;
  /** False on Mac desktop, where a download from a pane can fail without a word. */
  readonly canDownload: boolean;
  /** Undefined where Office does not tell its theme. */
  readonly isDark: boolean | undefined;
}

const REQUIRED_EXCEL_API = "1.12";

function isThemeDark(): boolean | undefined {
  let background: string | undefined;
  try {
    background = Office.context.officeTheme?.bodyBackgroundColor;
  } catch {
    // Hosts without themes throw from the getter.
  }
  const channels = background?.match(/[\da-f]{2}/gi)?.map((hex) => parseInt(hex, 16));
  if (channels?.length !== 3) return undefined;
  return channels.reduce((sum, channel) => sum + channel) / 3 < 128;
}

export async function whenOfficeIsReady(): Promise<OfficeHost> {
  const officeJsLoaded = typeof Office !== "undefined";
  const info = officeJsLoaded ? await Office.onReady() : undefined;
  if (!info?.host || info.host !== Office.HostType.Excel) {
    return {
      officeJsLoaded,
      inExcel: false,
      supported: false,
      canDownload: true,
      isDark: undefined,
    };
  }
  return {
    officeJsLoaded,
    inExcel: true,
    supported: Office.context.requirements.isSetSupported("ExcelApi", REQUIRED_EXCEL_API),
    canDownload: info.platform !== Office.PlatformType.Mac,
    isDark: isThemeDark(),
  };
}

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
