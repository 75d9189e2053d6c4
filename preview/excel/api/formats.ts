import { addressOf, cellCount, columnsOf } from "../areas";
import { checkOperationSize, invalidArgument, notModeled } from "../errors";
import { parseFormula } from "../formula-parser";
import { columnAt, type Sheet, type Styling, type Validation } from "../model";
import type { Session } from "../session";
import type { Area, Look } from "../stand-in";
import type { HostObject } from "./host-object";

const LONGEST_INLINE_LIST = 255;

function fontAndFill(restyle: (look: Look) => void): HostObject["get"] {
  return {
    Font: () => ({
      type: "Font",
      set: {
        Bold: (bold: boolean) => restyle({ bold }),
        Italic: (italic: boolean) => restyle({ italic }),
        Color: (color: string) => restyle({ color }),
      },
    }),
    Fill: () => ({ type: "Fill", set: { Color: (fill: string) => restyle({ fill }) } }),
  };
}

export function rangeFormat(session: Session, sheet: Sheet, area: Area): HostObject {
  function restyle(look: Look): void {
    session.willChange(sheet);
    sheet.looks.push({ area, look });
  }
  return {
    type: "RangeFormat",
    get: fontAndFill(restyle),
    set: {
      WrapText: (wrap: boolean) => restyle({ wrap }),
      ColumnWidth(points: number): void {
        session.willChange(sheet);
        for (const index of columnsOf(area)) {
          // As in Excel, a width brings a hidden column back.
          Object.assign(columnAt(sheet, index), { width: points, isHidden: false });
        }
      },
    },
  };
}

function customFormat(styling: Styling): HostObject {
  const restyle = (look: Look): void => {
    styling.look = { ...styling.look, ...look };
  };
  const border: HostObject = {
    type: "ConditionalRangeBorder",
    set: {
      Color: (color: string) => restyle({ border: color }),
      Style(style: string): void {
        if (style !== "Continuous") throw notModeled(`the border style ${style}`);
        restyle({ border: styling.look.border ?? "#000000" });
      },
    },
  };
  const rule: HostObject = {
    type: "ConditionalFormatRule",
    set: {
      Formula(formula: string): void {
        parseFormula(formula);
        styling.formula = formula;
      },
    },
  };
  const borders = { type: "ConditionalRangeBorderCollection", call: { GetItem: () => border } };
  const format = {
    type: "ConditionalRangeFormat",
    get: { ...fontAndFill(restyle), Borders: () => borders },
  };
  return { type: "CustomConditionalFormat", get: { Rule: () => rule, Format: () => format } };
}

export function conditionalFormats(session: Session, sheet: Sheet, area: Area): HostObject {
  return {
    type: "ConditionalFormatCollection",
    call: {
      Add(type: string): HostObject {
        if (type !== "Custom") throw notModeled(`conditional formats of the type ${type}`);
        checkOperationSize(cellCount(area));
        session.willChange(sheet);
        const styling: Styling = { area, look: {} };
        sheet.conditionalLooks.unshift(styling);
        return { type: "ConditionalFormat", get: { Custom: () => customFormat(styling) } };
      },
    },
  };
}

export function dataValidation(session: Session, sheet: Sheet, area: Area): HostObject {
  function own(): Validation {
    session.willChange(sheet);
    const found = sheet.validations.find((one) => addressOf(one.area) === addressOf(area));
    const validation = found ?? { area, choices: [], blocksTyping: true };
    if (!found) sheet.validations.push(validation);
    return validation;
  }
  return {
    type: "DataValidation",
    set: {
      Rule({ list }: { list?: { source: unknown } }): void {
        const source = list?.source;
        if (typeof source !== "string" || source.startsWith("=")) {
          throw notModeled("validation other than by an inline list");
        }
        if (source.length > LONGEST_INLINE_LIST) throw invalidArgument("The list is too long.");
        own().choices = source.split(",").map((choice) => choice.trim());
      },
      ErrorAlert({ showAlert, style }: { showAlert: boolean; style: string }): void {
        own().blocksTyping = showAlert && style === "Stop";
      },
    },
  };
}
