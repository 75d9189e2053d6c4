// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Declares a package's types.
/// <reference path="./saxen.d.ts" />
import { decode, Parser } from "saxen";
import { Refusal } from "../../problem";
import { refusals } from "../wording";

/** As written in the file: a value may still hold entities such as `&amp;`. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** One XML file inside a workbook. */
export interface Part {
  /** The workbook's name, for messages. */
  readonly file: string;
  readonly path: string;
  chunks(): Iterable<Uint8Array>;
}

/**
 * A faster way through the elements that make up nearly all of a large part. It takes only their
 * plainest spelling, and must do just what the listener would do with them.
 */
export interface Shortcut {
  readonly parent: string;
  /** How such an element begins. */
  readonly start: string;
  /** Reads as many whole elements as it can from `at`, and returns where it stopped. */
  read(text: string, at: number): number;
}

/** Element names come without their namespace prefix. An empty element is not closed. */
export interface XmlListener {
  open(name: string, attributes: () => Attributes, isEmpty: boolean): void;
  close?(name: string): void;
  text?(text: string): void;
  readonly shortcut?: Shortcut;
}

/** A cell holds 32,767 characters at most, so a much longer stretch without a tag is damage. */
const LONGEST_STRETCH = 2 ** 20;
const DEEPEST = 100;
const LESS_THAN = 60;
const NOT_AN_ELEMENT = /<!|<\?(?!xml )/;

export const damaged = (file: string, cause?: unknown): Refusal =>
  new Refusal(refusals.damaged(file), { cause });

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

const withLineFeeds = (text: string): string =>
  text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;

const UTF_16: Record<number, string> = { 0xff: "utf-16le", 0xfe: "utf-16be" };

function* utf8ChunksOf(part: Part): Generator<Uint8Array> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let isFirst = true;
  for (const chunk of part.chunks()) {
    if (chunk.length === 0) continue;
    if (isFirst && UTF_16[chunk[0]!]) decoder = new TextDecoder(UTF_16[chunk[0]!]);
    isFirst = false;
    yield decoder ? new TextEncoder().encode(decoder.decode(chunk, { stream: true })) : chunk;
  }
}

/** Each text ends just before a tag: the parser misreads one that is cut inside an attribute. */
function* textsOf(part: Part): Generator<string> {
  // Decoding whole characters is several times faster than decoding a stream.
  const decoder = new TextDecoder();
  let bytes = new Uint8Array(0);
  let length = 0;
  for (const chunk of utf8ChunksOf(part)) {
    if (length > LONGEST_STRETCH) throw damaged(part.file);
    if (length + chunk.length > bytes.length) {
      const larger = new Uint8Array(2 * (length + chunk.length));
      larger.set(bytes);
      bytes = larger;
    }
    bytes.set(chunk, length);
    length += chunk.length;
    const end = bytes.lastIndexOf(LESS_THAN, length - 1);
    if (end <= 0) continue;
    yield decoder.decode(bytes.subarray(0, end));
    bytes.copyWithin(0, end, length);
    length -= end;
  }
  yield decoder.decode(bytes.subarray(0, length));
}

/** A comment or the like. Searching for one character first is much faster than the pattern. */
function hasOtherMarkup(text: string): boolean {
  return (text.includes("!") || text.includes("?")) && NOT_AN_ELEMENT.test(text);
}

/** Reads the part piece by piece, and pauses after each piece. */
export function* streamXml(part: Part, listener: XmlListener): Generator<void> {
  const parents: string[] = [];
  let { shortcut } = listener;
  let sinceTag = 0;
  const fail = (cause?: Error): never => {
    throw damaged(part.file, cause);
  };
  const parser = new Parser()
    .on("error", fail)
    .on("warn", fail)
    .on("text", (text) => listener.text?.(decode(withLineFeeds(text))))
    .on("cdata", (text) => listener.text?.(withLineFeeds(text)))
    .on("openTag", (name, attributes, _, isEmpty) => {
      sinceTag = 0;
      if (!isEmpty && parents.push(name) > DEEPEST) fail();
      listener.open(localName(name), attributes, isEmpty);
    })
    .on("closeTag", (name, _, isEmpty) => {
      if (isEmpty) return;
      parents.pop();
      listener.close?.(localName(name));
    });

  function write(text: string): void {
    // Inside a comment or the like, text that looks like an element is none.
    if (hasOtherMarkup(text)) shortcut = undefined;
    let written = 0;
    for (let from = 0, at; shortcut && (at = text.indexOf(shortcut.start, from)) >= 0;) {
      parser.write(text.slice(written, at));
      written = parents.at(-1) === shortcut.parent ? shortcut.read(text, at) : at;
      if (written > at) sinceTag = 0;
      from = Math.max(written, at + 1);
    }
    parser.write(text.slice(written));
  }

  for (const text of textsOf(part)) {
    if (sinceTag > LONGEST_STRETCH) fail();
    sinceTag += text.length;
    write(text);
    yield;
  }
  parser.end();
}

export function readXml(part: Part, listener: XmlListener): void {
  const pieces = streamXml(part, listener);
  while (!pieces.next().done);
}

export interface XmlElement {
  readonly name: string;
  readonly parent: string;
  /** By name without its prefix, and with entities decoded. */
  readonly attributes: Attributes;
}

/** The elements with one of these names, in the order of the file. */
export function findElements(part: Part, ...names: string[]): XmlElement[] {
  const found: XmlElement[] = [];
  const parents: string[] = [];
  readXml(part, {
    open(name, attributes, isEmpty) {
      if (names.includes(name)) {
        const entries = Object.entries(attributes()).map(([key, value = ""]) => [
          localName(key),
          decode(value),
        ]);
        const parent = parents.at(-1) ?? "";
        found.push({ name, parent, attributes: Object.fromEntries(entries) as Attributes });
      }
      if (!isEmpty) parents.push(name);
    },
    close: () => void parents.pop(),
  });
  return found;
}

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";
