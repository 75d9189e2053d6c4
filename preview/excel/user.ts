import { filterRows, showTotals, sortRows } from "./api/table";
import * as areas from "./areas";
import * as cells from "./cells";
import { invalidArgument } from "./errors";
import * as model from "./model";
import type { Sheet } from "./model";
import type { Session } from "./session";
import type { Area, Axis, Place, UserAction } from "./stand-in";
import { deletion, insertion, move, shiftCells } from "./structure";
import { tableAt } from "./tables";

type ActionOf<Type> = Extract<UserAction, { type: Type }>;

export function sheetNamed(session: Session, name: string | undefined): Sheet {
  const sheet = name === undefined ? session.activeSheet : model.findSheet(session.book, name);
  if (!sheet) throw invalidArgument(`There is no sheet named ${name}.`);
  return sheet;
}

function linesOf(axis: Axis, index: number, count: number): Area {
  return axis === "rows"
    ? areas.areaOf(index, 0, count, areas.MAX_COLUMNS)
    : areas.areaOf(0, index, areas.MAX_ROWS, count);
}

function type(session: Session, sheet: Sheet, { at, text }: ActionOf<"type">): void {
  const { row, column } = areas.toArea(at);
  const list = sheet.validations.findLast(({ area }) => areas.holds(area, row, column));
  if (list?.blocksTyping && text !== "" && !list.choices.includes(text)) {
    throw invalidArgument("This value doesn't match the data validation of the cell.");
  }
  paste(session, sheet, areas.areaOf(row, column), [[text]]);
}

function paste(
  session: Session,
  sheet: Sheet,
  at: Area,
  rows: readonly (readonly string[])[],
): void {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const isOneCell = rows.length === 1 && width === 1;
  const area = isOneCell ? at : areas.areaOf(at.row, at.column, rows.length, width);
  // What is unsettled for the API is well known at the keyboard: a text cell takes = as it is.
  const settings = { ...session.settings, formulasInTextCells: false };
  session.edit(sheet, area, () => {
    areas.mapCells(area, (row, column) => {
      if (isOneCell && area.rowCount > 1 && sheet.filteredRows[row]) return;
      const text = isOneCell ? rows[0]?.[0] : rows[row - area.row]?.[column - area.column];
      cells.enter(sheet, row, column, text ?? "", settings);
    });
  });
}

function fillDown(session: Session, sheet: Sheet, at: Area): void {
  const below = areas.areaOf(at.row + 1, at.column, at.rowCount - 1, at.columnCount);
  session.edit(sheet, below, () => {
    areas.mapCells(below, (row, index) => {
      if (sheet.filteredRows[row]) return;
      const column = model.columnAt(sheet, index);
      const content = cells.contentAt(sheet, at.row, index);
      cells.setContent(column, row, cells.copiedDown(content, row - at.row));
      cells.setCellFormat(column, row, cells.formatAt(sheet, at.row, index));
    });
  });
  if (session.settings.missesFills) session.takeEvents();
}

function rearrange(
  session: Session,
  sheet: Sheet,
  action: Extract<UserAction, { axis: Axis }>,
): void {
  const { axis, index, count = 1 } = action;
  const lines = linesOf(axis, index, count);
  const noun = axis === "rows" ? "Row" : "Column";
  session.willChange(sheet);
  if (action.type === "move") {
    shiftCells(sheet, axis, move(index, count, action.before));
    session.changed(sheet, `${noun}Inserted`, linesOf(axis, action.before, count));
    session.changed(sheet, `${noun}Deleted`, lines);
  } else if (action.type === "insert" || action.type === "delete") {
    const isInsert = action.type === "insert";
    shiftCells(sheet, axis, (isInsert ? insertion : deletion)(index, count));
    session.changed(sheet, noun + (isInsert ? "Inserted" : "Deleted"), lines);
  } else {
    const isHidden = action.type === "hide";
    for (let at = index; at < index + count; at++) {
      if (axis === "rows") sheet.hiddenRows[at] = isHidden || undefined;
      else model.columnAt(sheet, at).isHidden = isHidden;
    }
  }
}

function select(session: Session, sheet: Sheet, { at, activeCell }: ActionOf<"select">): void {
  const selected = ([at].flat() as Place[]).map(areas.toArea);
  const active = activeCell ?? selected[0];
  if (!active) throw invalidArgument("A selection needs a cell.");
  session.select(sheet, selected, areas.toArea(active));
}

function actOnCells(
  session: Session,
  sheet: Sheet,
  action: Exclude<Extract<UserAction, { at: unknown }>, { type: "select" }>,
): void {
  const at = areas.toArea(action.at);
  const { column } = at;
  switch (action.type) {
    case "type":
      return type(session, sheet, action);
    case "paste":
      return paste(session, sheet, at, action.rows);
    case "fillDown":
      return fillDown(session, sheet, at);
    case "clear":
      return session.edit(sheet, at, () =>
        cells.clearContents(sheet, at, (row) => at.rowCount > 1 && !!sheet.filteredRows[row]),
      );
    case "format":
      session.willChange(sheet);
      return cells.setFormat(sheet, at, action.numberFormat);
    case "merge":
      // Only the top left cell keeps its contents.
      return session.edit(sheet, at, () => {
        const kept = cells.contentAt(sheet, at.row, column);
        cells.clearContents(sheet, at);
        cells.setContent(model.columnAt(sheet, column), at.row, kept);
        sheet.looks.push({ area: at, look: { merged: true } });
      });
    case "strikeThrough":
      session.willChange(sheet);
      return void sheet.looks.push({ area: at, look: { struck: true } });
    case "sort":
      return sortRows(session, sheet, tableAt(sheet, at), {
        column,
        descending: action.descending === true,
      });
    case "filter":
      return filterRows(session, sheet, tableAt(sheet, at), { column, texts: action.texts });
    case "showTotals":
      return showTotals(session, sheet, tableAt(sheet, at));
  }
}

export function act(session: Session, action: UserAction): void {
  const { book } = session;
  const sheet = sheetNamed(session, action.sheet);
  session.begin(action.byCoAuthor ? "coAuthor" : "user");
  if (action.byCoAuthor) {
    session.hasCoAuthor = true;
  } else {
    session.isEditing = action.type === "startEditing";
    session.hasFocus = action.type !== "switchWorkbook";
  }
  if (action.type === "select") return select(session, sheet, action);
  if ("at" in action) return actOnCells(session, sheet, action);
  if ("axis" in action) return rearrange(session, sheet, action);
  switch (action.type) {
    case "activate":
      return session.activate(sheet);
    case "runCommand":
      return session.runCommand(action.name);
    case "closePane":
    case "showPane":
      session.isPaneShown = action.type === "showPane";
      return;
    case "undo":
    case "redo":
      return session.stepThroughUndo(action.type);
    case "addSheet":
      session.willChange();
      return session.activate(model.addSheet(book, action.name));
    case "renameSheet":
      session.willChangeForGood();
      return model.renameSheet(book, sheet, action.name);
    case "deleteSheet":
      session.willChangeForGood();
      return model.deleteSheet(book, sheet);
    case "removeHiddenSheets":
      session.willChangeForGood();
      for (const one of [...book.sheets]) {
        if (one.isVisible) one.names = one.names.filter(({ isVisible }) => isVisible);
        else model.deleteSheet(book, one);
      }
      return;
    case "enableEditing":
    case "makeReadOnly":
      session.settings = { ...session.settings, isReadOnly: action.type === "makeReadOnly" };
      return;
    case "protect":
    case "unprotect":
      session.willChangeForGood();
      sheet.isProtected = action.type === "protect";
      return;
    case "protectWorkbook":
    case "unprotectWorkbook":
      book.isProtected = action.type === "protectWorkbook";
      return;
    case "startEditing":
    case "stopEditing":
    case "switchWorkbook":
      return;
  }
}
