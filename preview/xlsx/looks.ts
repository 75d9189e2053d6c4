import type { CellStyle } from "hucre/xlsx";
import type { Look } from "../excel/stand-in";

/** A column's width is kept in points by the stand-in, and in digits by a file. */
export const POINTS_PER_DIGIT = 5.25;

const toColor = (hex: string | undefined): { rgb: string } | undefined =>
  hex === undefined ? undefined : { rgb: hex.replace("#", "") };

const toHex = (color: { rgb?: string } | undefined): string | undefined =>
  color?.rgb && `#${color.rgb.slice(-6)}`;

export function styleOf({ fill, color, bold, italic, border, wrap }: Look): CellStyle {
  const side = { style: "thin", color: toColor(border) } as const;
  // A conditional format takes its solid fill from bgColor, and a cell from fgColor.
  const paint = { fgColor: toColor(fill), bgColor: toColor(fill) };
  return {
    ...(fill && { fill: { type: "pattern", pattern: "solid", ...paint } }),
    ...((color || bold || italic) && { font: { color: toColor(color), bold, italic } }),
    ...(border && { border: { top: side, right: side, bottom: side, left: side } }),
    ...(wrap && { alignment: { wrapText: true } }),
  };
}

export function lookOf({ fill, font, border, alignment }: CellStyle = {}): Look {
  const look = {
    fill: fill?.type === "pattern" ? toHex(fill.fgColor ?? fill.bgColor) : undefined,
    color: toHex(font?.color),
    bold: font?.bold,
    italic: font?.italic,
    border: toHex(border?.top?.color),
    wrap: alignment?.wrapText,
  };
  return Object.fromEntries(Object.entries(look).filter(([, value]) => value));
}
