/** The part of saxen that is used here. The package has no types of its own. */
declare module "saxen" {
  export function decode(text: string): string;

  export class Parser {
    on(
      event: "openTag",
      listener: (
        name: string,
        attributes: () => Record<string, string | undefined>,
        decode: unknown,
        isEmpty: boolean,
      ) => void,
    ): this;
    on(
      event: "closeTag",
      listener: (name: string, decode: unknown, isEmpty: boolean) => void,
    ): this;
    on(event: "text" | "cdata", listener: (text: string) => void): this;
    on(event: "error" | "warn", listener: (error: Error) => void): this;
    write(xml: string): this;
    end(): void;
  }
}
