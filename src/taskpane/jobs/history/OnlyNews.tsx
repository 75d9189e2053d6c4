import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { batchesOf } from "../../../core/book/store/stored-files";
import { count, dashed } from "../../../core/words";
import { useActions, useIsBusy, usePaneState } from "../../components/hooks";
import { Hint, Stack } from "../../components/parts";
import { Paged } from "./Folded";

interface OnlyNewsProps {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

/** The choice to export only what each fund does not have yet. It shows once a batch has been made. */
export function OnlyNews({ checked, onChange }: OnlyNewsProps): ReactElement | null {
  const history = useActions("history");
  const isBusy = useIsBusy();
  const batches = batchesOf(usePaneState(({ settings }) => settings)).reverse();
  if (batches.length === 0) return null;
  return (
    <Stack>
      <Checkbox
        label="Only what is new or changed since each fund's last batch"
        checked={checked}
        onChange={(_, data) => onChange(data.checked === true)}
      />
      {checked && (
        <Hint>
          These batches count as sent. Clear the box of any that you made but did not send.
        </Hint>
      )}
      {checked && (
        <Paged
          items={batches}
          total={batches.length}
          show={(file) => (
            <Checkbox
              style={{ overflowWrap: "anywhere" }}
              label={`${file.name}, ${count(file.records - file.auxiliaries, "report")}, made on ${dashed(file.storedOn)}`}
              checked={!file.isWithdrawn}
              disabled={isBusy}
              onChange={(_, data) => void history.markBatch(file, data.checked === true)}
            />
          )}
        />
      )}
    </Stack>
  );
}
