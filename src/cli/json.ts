import type { Session } from "./session";
import { createSpool, type Spool } from "./temporary";

/** `{"name": [...], ...}` for programs, with one entry a line. The lists may be of any length. */
export interface JsonLists<Name extends string = string> {
  add(list: Name, entry: object): void;
  addAll(list: Name, entries: Iterable<object>): void;
  /** Nothing reaches stdout before this, so a command that fails never prints half a document. */
  print(): void;
}

export function createJsonLists<const Name extends string>(
  session: Pick<Session, "terminal" | "atEnd">,
  names: readonly Name[],
): JsonLists<Name> {
  const lists = new Map<Name, Spool>(names.map((name) => [name, createSpool()]));
  const started = new Set<Name>();
  session.atEnd(() => lists.forEach((spool) => spool.close()));
  const { host, clearProgress } = session.terminal;

  function add(list: Name, entry: object): void {
    lists
      .get(list)!
      .write(Buffer.from(`${started.has(list) ? "," : ""}\n  ${JSON.stringify(entry)}`));
    started.add(list);
  }

  return {
    add,
    addAll(list, entries) {
      for (const entry of entries) add(list, entry);
    },
    print() {
      clearProgress();
      names.forEach((name, index) => {
        host.stdout(`${index ? ", " : "{"}"${name}": [`);
        lists.get(name)!.copyTo(host.stdout);
        host.stdout(started.has(name) ? "\n]" : "]");
      });
      host.stdout("}\n");
    },
  };
}
