import type { StandIn } from "./stand-in";

/** The way to a stand-in, which may be in another thread. */
export type Transport = Pick<StandIn, "process" | "onEvents">;

export interface BridgeOptions {
  /** The highest ExcelApi version on offer: "1.14" unless given. */
  readonly apiVersion?: string;
  readonly platform?: "Win32" | "Mac";
  readonly isDark?: boolean;
  /** False for an Excel that does not tell its theme. */
  readonly hasThemes?: boolean;
  /** The page enforces Trusted Types, as Microsoft's new loader is reported to make it do. */
  readonly requiresTrustedTypes?: boolean;
}

/** Desktop Excel hands arrays over in this wrapping. */
interface SafeArray {
  toArray(): unknown[];
}

type Done = (answer: SafeArray) => void;
type Handler = (id: number, payload: SafeArray) => void;

/** The oldest that a supported Excel has. */
export const DEFAULT_API_VERSION = "1.14";

const UNDO_GROUP = "undo-group-";
const RUN_BATCH = 93;
const COMMAND_COMPLETED = 94;
const BATCH_EVENTS = 33;
/** Its target is the name of the add-in's function. */
export const COMMAND_EVENT = 39;
const EVENT_CATEGORY = 65536;
const STATUS = { success: 0, notSupported: 5000 };
/** Where the parts of a request stand in its array. */
const REQUEST = { customData: 0, body: 4, flags: 6 };

function safeArray(...items: unknown[]): SafeArray {
  return { toArray: () => items };
}

function hostContext(options: BridgeOptions): object {
  const { apiVersion = DEFAULT_API_VERSION, isDark = false, hasThemes = true } = options;
  const [background, foreground] = isDark ? [0x262626, 0xffffff] : [0xffffff, 0x262626];
  const theme = {
    bodyBackgroundColor: background,
    bodyForegroundColor: foreground,
    controlBackgroundColor: background,
    controlForegroundColor: foreground,
  };
  return {
    GetAppType: () => 1,
    GetSolutionRef: () => "stand-in",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetHostFullVersion: () => "16.0.0.0",
    GetSupportedMatrix: () =>
      JSON.stringify({ ExcelApi: apiVersion, SharedRuntime: "1.1", DelayForCellEdit: "1.1" }),
    GetSettings: () => ({ Read: () => undefined }),
    GetOfficeThemeInfo: hasThemes ? () => JSON.stringify(theme) : undefined,
  };
}

interface Runner {
  run(...args: unknown[]): unknown;
}

/**
 * The office.js on npm is older than `mergeUndoGroup`, and drops the option. So the batches of such
 * a run are labeled here. Call it once office.js is ready.
 */
export function addUndoGroups(excel: Runner): void {
  const run = excel.run.bind(excel);
  excel.run = (...args) => {
    const [options, batch] = args as [{ mergeUndoGroup?: boolean }, (context: object) => unknown];
    if (!options.mergeUndoGroup) return run(...args);
    const label = { _customData: UNDO_GROUP + crypto.randomUUID() };
    return run(options, (context: object) => batch(Object.assign(context, label)));
  };
}

/** The `window.external` of desktop Excel. It must be in place before office.js loads. */
export function createBridge(transport: Transport, options: BridgeOptions = {}): object {
  const context = hostContext(options);
  const version = options.platform === "Mac" ? "Mac$16.00" : "Win32$16.01";
  const handlers = new Map<number, Handler>();

  transport.onEvents((events) => {
    for (const { targetId, json } of events.filter(({ type }) => type === COMMAND_EVENT)) {
      handlers.get(COMMAND_EVENT)?.(COMMAND_EVENT, safeArray(crypto.randomUUID(), targetId, json));
    }
    const messages = events
      .filter(({ type }) => type !== COMMAND_EVENT)
      .map(({ type, targetId, json }) =>
        safeArray(EVENT_CATEGORY, type, targetId, json, "", false),
      );
    if (messages.length > 0)
      handlers.get(BATCH_EVENTS)?.(BATCH_EVENTS, { toArray: () => messages });
  });

  return {
    GetHostInfo: () => `Excel$${version}$en-US$$$disableLogging$0`,
    GetContext: () => context,
    Execute(id: number, [request]: unknown[][], done: Done): void {
      if (id === COMMAND_COMPLETED) return done(safeArray(STATUS.success));
      if (id !== RUN_BATCH || !request) return done(safeArray(STATUS.notSupported));
      const label = String(request[REQUEST.customData]);
      const batch = {
        body: String(request[REQUEST.body]),
        flags: Number(request[REQUEST.flags]),
        undoGroup: label.startsWith(UNDO_GROUP) ? label : undefined,
      };
      void transport
        .process(batch)
        .catch((fault: unknown) =>
          JSON.stringify({ Error: { Code: "StandInFault", Message: String(fault) } }),
        )
        .then((reply) => done(safeArray(STATUS.success, [200, [], reply])));
    },
    RegisterEvent(id: number, _target: string, handler: Handler, done: Done): void {
      handlers.set(id, handler);
      done(safeArray(STATUS.success));
    },
    UnregisterEvent(id: number, _target: string, done: Done): void {
      handlers.delete(id);
      done(safeArray(STATUS.success));
    },
  };
}
