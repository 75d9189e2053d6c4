import { useRef, type ReactElement, type ReactNode, type Ref } from "react";
import { MainButton } from "./MainButton";
import { Action } from "./parts";

interface FilePickerProps {
  readonly multiple?: boolean;
  readonly onFiles: (files: [File, ...File[]]) => unknown;
}

function FileInput({
  ref,
  multiple,
  onFiles,
}: FilePickerProps & { ref: Ref<HTMLInputElement> }): ReactElement {
  return (
    <input
      ref={ref}
      type="file"
      hidden
      multiple={multiple}
      onChange={({ target }) => {
        const [first, ...more] = target.files ?? [];
        // Otherwise choosing the same file again would be no change.
        target.value = "";
        if (first) onFiles([first, ...more]);
      }}
    />
  );
}

export function FilePicker({
  children,
  primary,
  ...picking
}: FilePickerProps & { children: ReactNode; primary?: boolean }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const Button = primary ? MainButton : Action;
  return (
    <>
      <FileInput ref={input} {...picking} />
      <Button onClick={() => input.current?.click()}>{children}</Button>
    </>
  );
}
