import { areaOf, endColumn, endRow, toArea } from "../areas";
import { evaluate, toValue, usedArea } from "../cells";
import { ExcelError, invalidArgument, notModeled } from "../errors";
import * as model from "../model";
import type { Sheet } from "../model";
import { EVENTS, type Session } from "../session";
import { addTable } from "../tables";
import { collection, type HostObject, type RangeObject } from "./host-object";
import { rangeObject } from "./range";
import { tableObject } from "./table";

export function eventSwitches(session: Session, targetId: string): HostObject["call"] {
  return Object.fromEntries(
    Object.keys(EVENTS).flatMap((event) => [
      [`_Register${event}Event`, () => void session.listeners.add(event + targetId)],
      [`_Unregister${event}Event`, () => void session.listeners.delete(event + targetId)],
    ]),
  );
}

function sheetTables(session: Session, sheet: Sheet): HostObject {
  const items = (): HostObject[] => sheet.tables.map((table) => tableObject(session, sheet, table));
  return collection("TableCollection", items, {
    Add(where: RangeObject | string, hasHeaders: boolean): HostObject {
      if (!hasHeaders) throw notModeled("tables without headers");
      session.willChange(sheet);
      const area = typeof where === "string" ? toArea(where) : where.range.area;
      return tableObject(session, sheet, addTable(session.book, sheet, area));
    },
  });
}

function namedFormulas(session: Session, sheet: Sheet): HostObject {
  const item = (named: Sheet["names"][number]): HostObject => ({
    type: "NamedItem",
    get: {
      Name: () => named.name,
      Value: () => toValue(evaluate(sheet, named.formula, session.settings)),
    },
    set: { Visible: (isVisible: boolean) => void Object.assign(named, { isVisible }) },
    call: {
      Delete(): void {
        session.willChange(sheet);
        sheet.names = sheet.names.filter((other) => other !== named);
      },
    },
  });
  return collection("NamedItemCollection", () => sheet.names.map(item), {
    Add(name: string, formula: string): HostObject {
      if (sheet.names.some((other) => model.isSameName(other.name, name))) {
        throw new ExcelError("ItemAlreadyExists", "That name is taken.");
      }
      if (session.settings.namesNeedLocalSeparator && formula.includes(",")) {
        throw invalidArgument("There is a problem with this formula.");
      }
      session.willChange(sheet);
      const named = { name, formula, isVisible: true };
      sheet.names.push(named);
      return item(named);
    },
  });
}

export function sheetObject(session: Session, sheet: Sheet): HostObject {
  const { book } = session;

  function freeze(frozenRows: number, frozenColumns: number): void {
    session.needsFocus();
    session.willChange();
    Object.assign(sheet, { frozenRows, frozenColumns });
  }

  function protect(isProtected: boolean): void {
    session.willChangeForGood();
    sheet.isProtected = isProtected;
  }

  function usedRange(valuesOnly?: boolean): HostObject | null {
    if (!valuesOnly) throw notModeled("a used range that counts formats");
    const used = usedArea(sheet);
    return used ? rangeObject(session, sheet, used) : null;
  }

  return {
    type: "Worksheet",
    id: sheet.id,
    get: {
      Name: () => sheet.name,
      Position: () => book.sheets.indexOf(sheet),
      Visibility: () => (sheet.isVisible ? "Visible" : "Hidden"),
      Tables: () => sheetTables(session, sheet),
      Names: () => namedFormulas(session, sheet),
      // Nothing here can make a chart or a shape, so there are none.
      Charts: () => collection("ChartCollection", () => []),
      Shapes: () => collection("ShapeCollection", () => []),
      Comments: () => collection("CommentCollection", () => []),
      Protection: () => ({
        type: "WorksheetProtection",
        get: { Protected: () => sheet.isProtected },
        call: { Protect: () => protect(true), Unprotect: () => protect(false) },
      }),
      FreezePanes: () => ({
        type: "WorksheetFreezePanes",
        call: {
          FreezeAt: ({ range }: RangeObject) => freeze(endRow(range.area), endColumn(range.area)),
          FreezeRows: (count: number) => freeze(count, 0),
        },
      }),
    },
    set: {
      Name(name: string): void {
        session.willChangeForGood();
        model.renameSheet(book, sheet, name);
      },
      Position(position: number): void {
        session.willChangeForGood();
        model.checkStructureIsOpen(book);
        book.sheets = book.sheets.filter((other) => other !== sheet).toSpliced(position, 0, sheet);
      },
      Visibility(visibility: string): void {
        session.willChangeForGood();
        model.checkStructureIsOpen(book);
        if (visibility === "Visible") sheet.isVisible = true;
        else if (visibility === "Hidden") model.hideSheet(book, sheet);
        else throw notModeled("very hidden sheets");
      },
    },
    call: {
      ...eventSwitches(session, sheet.id),
      GetRange: (address = "A:XFD") => rangeObject(session, sheet, toArea(address)),
      GetRangeByIndexes: (...where: Parameters<typeof areaOf>) =>
        rangeObject(session, sheet, areaOf(...where)),
      GetUsedRangeOrNullObject: usedRange,
      GetUsedRange: (valuesOnly?: boolean) =>
        usedRange(valuesOnly) ?? rangeObject(session, sheet, areaOf(0, 0)),
      Activate: () => session.activate(sheet),
      Delete(): void {
        session.needsFocus();
        session.willChangeForGood();
        model.deleteSheet(book, sheet);
      },
    },
  };
}
