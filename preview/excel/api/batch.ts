import { ExcelError, internalError, itemNotFound, notModeled } from "../errors";
import type { HostObject } from "./host-object";

interface Call {
  readonly Id: number;
  readonly Name: string;
  readonly ArgumentInfo?: {
    readonly Arguments?: readonly unknown[];
    readonly ReferencedObjectPathIds?: readonly unknown[];
  };
}

interface ObjectPath extends Call {
  readonly ObjectPathType: number;
  readonly ParentObjectPathId: number;
}

interface Action extends Call {
  readonly ActionType: number;
  readonly ObjectPathId: number;
  readonly QueryInfo?: { readonly Select?: readonly string[] };
}

interface Request {
  readonly Actions: readonly Action[];
  readonly ObjectPaths: Readonly<Record<number, ObjectPath>>;
}

const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };
const PATH = { root: 1, new: 2, method: 3, property: 4, indexer: 5, reference: 6, null: 7 };

/** Objects that the add-in keeps from one batch to the next. */
export class References {
  readonly objects = new Map<string, HostObject>();
  readonly ids = new WeakMap<HostObject, string>();
  private count = 0;

  keep(object: HostObject): void {
    const id = `reference-${++this.count}`;
    this.objects.set(id, object);
    this.ids.set(object, id);
  }
}

export function errorReply(error: ExcelError, rest: object = {}, actionIndex = -1): object {
  const { code, message } = error;
  return {
    Error: { Code: code, Message: message, Location: "", ActionIndex: actionIndex },
    ...rest,
  };
}

function member<T>(object: HostObject, members: Record<string, T> | undefined, name: string): T {
  const found = members?.[name];
  if (!found) throw notModeled(`${object.type}.${name}`);
  return found;
}

/** Runs the actions in order. Those before a failure stay done: a batch is no transaction. */
export function runBatch(
  body: string,
  root: HostObject,
  services: readonly HostObject[],
  references: References,
  failsHalfway: boolean,
): object {
  const { Actions, ObjectPaths } = JSON.parse(body) as Request;
  const resolved = new Map<number, HostObject | null>();

  function objectAt(id: number): HostObject | null {
    if (!resolved.has(id)) resolved.set(id, follow(ObjectPaths[id] as ObjectPath));
    return resolved.get(id) ?? null;
  }

  function realObjectAt(id: number): HostObject {
    const object = objectAt(id);
    if (!object) throw itemNotFound();
    return object;
  }

  function follow(path: ObjectPath): HostObject | null {
    const { ObjectPathType: type, Name: name } = path;
    if (type === PATH.root) return root;
    if (type === PATH.null) return null;
    if (type === PATH.new) {
      const service = services.find((one) => name.endsWith(one.type));
      if (service) return service;
      throw notModeled(name);
    }
    if (type === PATH.reference) {
      const kept = references.objects.get(name);
      if (!kept) throw new ExcelError("InvalidReference", "The object is no longer kept.");
      return kept;
    }
    const parent = realObjectAt(path.ParentObjectPathId);
    if (type === PATH.property) return member(parent, parent.get, name)() as HostObject;
    return invoke(parent, type === PATH.indexer ? "GetItem" : name, path) as HostObject | null;
  }

  function invoke(object: HostObject, name: string, { ArgumentInfo: info }: Call): unknown {
    const args = (info?.Arguments ?? []).map((argument, index) => {
      const id = info?.ReferencedObjectPathIds?.[index];
      return typeof id === "number" && id > 0 ? realObjectAt(id) : (argument ?? undefined);
    });
    if (name === "_RemoveReference") return void references.objects.delete(args[0] as string);
    return member(object, object.call, name)(...(args as never[]));
  }

  function describe(object: HostObject | null, select?: readonly string[]): object | null {
    if (!object) return null;
    if (select && object.items) {
      return { _Items: object.items().map((item) => describe(item, select)) };
    }
    const result: Record<string, unknown> = {
      Id: object.id,
      _ReferenceId: references.ids.get(object),
    };
    for (const path of select ?? []) {
      const [first = "", ...rest] = path.split("/");
      const name = first.charAt(0).toUpperCase() + first.slice(1);
      if (name === "Id" && object.id !== undefined) continue;
      const value = member(object, object.get, name)();
      result[name] =
        rest.length > 0
          ? { ...(result[name] as object), ...describe(value as HostObject, [rest.join("/")]) }
          : value;
    }
    return result;
  }

  function perform(action: Action): unknown {
    const { ActionType: type, Name: name, ObjectPathId: id } = action;
    if (type === ACTION.trace) return null;
    if (type === ACTION.instantiate) return describe(objectAt(id));
    if (type === ACTION.query) return describe(objectAt(id), action.QueryInfo?.Select ?? ["*"]);
    if (name === "_KeepReference") {
      const kept = objectAt(id);
      return kept && references.keep(kept);
    }
    // Microsoft's own samples delete a null object. Any other use of one is taken to fail.
    if (type === ACTION.method && name === "Delete" && !objectAt(id)) return undefined;
    const object = realObjectAt(id);
    if (type === ACTION.method) return invoke(object, name, action);
    if (type !== ACTION.set) throw notModeled(`actions of type ${type}`);
    return member(object, object.set, name)(action.ArgumentInfo?.Arguments?.[0] as never);
  }

  const done = { Results: [] as object[], TraceIds: [] as number[] };
  for (const [index, action] of Actions.entries()) {
    try {
      if (failsHalfway && index === Actions.length >> 1) throw internalError();
      const value = perform(action);
      if (value !== undefined) done.Results.push({ ActionId: action.Id, Value: value });
      if (action.ActionType === ACTION.trace) done.TraceIds.push(action.Id);
    } catch (error) {
      if (!(error instanceof ExcelError)) throw error;
      return errorReply(error, { ProcessedResults: done }, index);
    }
  }
  return done;
}
