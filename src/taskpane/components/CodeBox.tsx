import { Caption1, Input, type InputProps } from "@fluentui/react-components";
import { useId, type ReactElement } from "react";
import { codeOf } from "../../core/cells";

interface CodeBoxProps extends Pick<InputProps, "title" | "onBlur" | "onKeyDown"> {
  /** Each code with its meaning. With none, it is a plain box. */
  readonly codes: Iterable<readonly [code: string, meaning: string]>;
  readonly value: string;
  /** Gives the text as typed. `codeOf` turns it into its code. */
  readonly onChange: (text: string) => void;
}

/**
 * A box that takes a code or its meaning, and suggests them. A drop-down list would not do: it picks
 * by the first letters of a meaning, so typing TX would choose Tennessee.
 */
export function CodeBox({ codes, value, onChange, ...rest }: CodeBoxProps): ReactElement {
  const list = useId();
  const meanings = new Map(codes);
  const meaning = meanings.get(codeOf(meanings, value.trim()) ?? "");
  return (
    <>
      <Input
        {...rest}
        value={value}
        list={meanings.size > 0 ? list : undefined}
        contentAfter={
          meaning ? (
            <Caption1 truncate wrap={false} style={{ maxWidth: 190 }}>
              {meaning}
            </Caption1>
          ) : undefined
        }
        autoComplete="off"
        spellCheck={false}
        style={{ minWidth: 0 }}
        onChange={(_, data) => onChange(data.value)}
      />
      {meanings.size > 0 && (
        <datalist id={list}>
          {[...meanings].map(([code, words]) => (
            <option key={code} value={code} label={words} />
          ))}
        </datalist>
      )}
    </>
  );
}
