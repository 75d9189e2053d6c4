import { addSheet } from "../model";
import { serialOf } from "../serial-dates";
import { WHOLE_WORKBOOK, type Session } from "../session";
import { allTables } from "../tables";
import { collection, type HostObject } from "./host-object";
import { fullAddress, rangeObject } from "./range";
import { tableObject } from "./table";
import { eventSwitches, sheetObject } from "./worksheet";

const LONGEST_ADDRESS = 8192;

function worksheets(session: Session): HostObject {
  const items = (): HostObject[] => session.book.sheets.map((sheet) => sheetObject(session, sheet));
  return collection("WorksheetCollection", items, {
    ...eventSwitches(session, WHOLE_WORKBOOK),
    GetActiveWorksheet: () => sheetObject(session, session.activeSheet),
    Add(name?: string): HostObject {
      session.needsFocus();
      session.willChange();
      return sheetObject(session, addSheet(session.book, name));
    },
  });
}

function selectedRanges(session: Session): HostObject {
  const { activeSheet: sheet, selection } = session;
  const address = selection.areas.map((area) => fullAddress(sheet, area)).join(",");
  const ranges = selection.areas.map((area) => rangeObject(session, sheet, area));
  return {
    type: "RangeAreas",
    get: {
      Address: () => address.slice(0, LONGEST_ADDRESS),
      Areas: () => collection("RangeCollection", () => ranges),
      Worksheet: () => sheetObject(session, sheet),
    },
  };
}

/** What Office offers beside the workbook. */
export function serviceObjects(session: Session): HostObject[] {
  return [
    // office.js reports to this one as it starts.
    { type: "AddinInternalService", call: { NotifyActionHandlerReady: () => undefined } },
    {
      type: "AppRuntimeService",
      call: {
        SetAppRuntimeState: (state: string) => void (session.isPaneShown = state === "Visible"),
      },
    },
  ];
}

export function workbookObject(session: Session): HostObject {
  const { uses1904Dates, dateFunctionIgnores1904 } = session.settings;

  function date(year: number, month: number, day: number): HostObject {
    const serial = serialOf(year, month, day, uses1904Dates && !dateFunctionIgnores1904);
    return { type: "FunctionResult", get: { Value: () => serial ?? null } };
  }

  return {
    type: "Workbook",
    get: {
      ReadOnly: () => session.settings.isReadOnly,
      Worksheets: () => worksheets(session),
      Tables: () =>
        collection("TableCollection", () =>
          allTables(session.book).map(({ sheet, table }) => tableObject(session, sheet, table)),
        ),
      Protection: () => ({
        type: "WorkbookProtection",
        get: { Protected: () => session.book.isProtected },
      }),
      Functions: () => ({ type: "Functions", call: { Date: date } }),
    },
    call: {
      GetActiveCell: () => rangeObject(session, session.activeSheet, session.selection.activeCell),
      GetSelectedRanges: () => selectedRanges(session),
    },
  };
}
