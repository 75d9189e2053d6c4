import { udsHeaderLayout } from "../layouts";

const NAME_FROM = udsHeaderLayout.field("naic").from;
const NAME_TO = udsHeaderLayout.field("preparedDate").to;

/** A UDS file is named by these fields of its header. */
export const NAME_FIELDS = udsHeaderLayout.fields.filter(
  (f) => f.from >= NAME_FROM && f.to <= NAME_TO,
);

/** What a file's name says, laid out as a header; undefined where it is no UDS name. */
export function udsNameIn(path: string): string | undefined {
  const name = /(?:^|[\\/])(\d{5}[A-Z](?:[A-Z]{2}\d{2}){2}\d{11})[^\\/]*$/i.exec(path)?.[1];
  return name && " ".repeat(NAME_FROM) + name.toUpperCase();
}
