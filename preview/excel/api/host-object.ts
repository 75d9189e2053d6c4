import { itemNotFound } from "../errors";
import type { Sheet } from "../model";
import type { Area } from "../stand-in";

/** What stands behind one of office.js's proxies. Members have the names that go over the wire. */
export interface HostObject {
  readonly type: string;
  /** Sent with every result, so that office.js can name the object in a later batch. */
  readonly id?: string | number;
  readonly get?: Readonly<Record<string, () => unknown>>;
  readonly set?: Readonly<Record<string, (value: never) => void>>;
  /** One that gives an object gives a HostObject, or null for a null object. */
  readonly call?: Readonly<Record<string, (...args: never[]) => unknown>>;
  readonly items?: () => HostObject[];
  readonly range?: { readonly sheet: Sheet; readonly area: Area };
}

export type RangeObject = HostObject & Required<Pick<HostObject, "range">>;

export function orNotFound(found: HostObject | null | undefined): HostObject {
  if (!found) throw itemNotFound();
  return found;
}

export function collection(
  type: string,
  items: () => HostObject[],
  call: HostObject["call"] = {},
): HostObject {
  const find = (key: string | number): HostObject | null =>
    items().find(
      (item) =>
        item.id === key || String(item.get?.Name?.()).toLowerCase() === `${key}`.toLowerCase(),
    ) ?? null;
  return {
    type,
    items,
    call: {
      GetItem: (key: string | number) => orNotFound(find(key)),
      GetItemOrNullObject: find,
      GetItemAt: (index: number) => orNotFound(items()[index]),
      GetCount: () => items().length,
      ...call,
    },
  };
}
