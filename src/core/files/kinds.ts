import {
  aLayout,
  auxiliaryLayout,
  cmsHeaderLayout,
  cmsTrailerLayout,
  detailLayouts,
  responseLayout,
  type Layout,
} from "../layouts";

export type MStyle = "basic" | "uds";

/** One kind of line that marks a kind of file. */
export interface LineKind {
  readonly role: "header" | "trailer" | "a" | "detail" | "auxiliary" | "response";
  readonly layout: Layout;
  /** The text that it begins with, if that is not the one code of its layout's first field. */
  readonly id?: string;
  /** Set where the M prefix stands in front of the layout. */
  readonly style?: MStyle;
}

interface KindOfFile {
  /** For a label or a table cell. */
  readonly name: string;
  /** For a sentence. */
  readonly description: string;
  /** The Record Types that it has in a UDS header, if it may have one. */
  readonly udsTypes: readonly string[];
  readonly lines: readonly LineKind[];
}

const reportLines = (style?: MStyle): LineKind[] => [
  { role: "detail", layout: detailLayouts.current, style },
  { role: "auxiliary", layout: auxiliaryLayout, style },
];

const cmsEnvelope = (headerId?: string, trailerId?: string): LineKind[] => [
  { role: "header", layout: cmsHeaderLayout, id: headerId },
  { role: "trailer", layout: cmsTrailerLayout, id: trailerId },
];

/** The kinds of file that udsm reads. A new one needs its layout and an entry here. */
export const FILE_KINDS = {
  a: {
    name: "A file",
    description: "a UDS A file",
    udsTypes: ["A", "E"],
    lines: [{ role: "a", layout: aLayout, id: "" }],
  },
  cms: {
    name: "Section 111",
    description: "a Section 111 claim input file",
    udsTypes: [],
    lines: [...reportLines(), ...cmsEnvelope()],
  },
  m: {
    name: "M file",
    description: "a UDS M file",
    udsTypes: ["M"],
    lines: [...reportLines("basic"), ...reportLines("uds")],
  },
  response: {
    name: "CMS response",
    description: "a CMS response file",
    udsTypes: [],
    lines: [{ role: "response", layout: responseLayout }, ...cmsEnvelope("NGRH", "NGRT")],
  },
} satisfies Record<string, KindOfFile>;

export type FileKind = keyof typeof FILE_KINDS;

export const KINDS_OF_FILE = Object.entries(FILE_KINDS) as [FileKind, KindOfFile][];

export function kindOfUdsType(type: string): FileKind | undefined {
  return KINDS_OF_FILE.find(([, { udsTypes }]) => udsTypes.includes(type))?.[0];
}

export function holdsReports(kind: FileKind): boolean {
  return FILE_KINDS[kind].lines.some(({ role }) => role === "detail");
}
