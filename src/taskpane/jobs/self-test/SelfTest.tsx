import { Field, Textarea } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import { count } from "../../../core/words";
import { useHost, useActions } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Hint, Section } from "../../components/parts";

export function SelfTest(): ReactElement {
  const actions = useActions("selfTest");
  const { selfTest } = useHost();
  const result = useStore(actions.store, (state) => state.result);
  return (
    <Section title="Self-test">
      <Hint>
        Checks that this Excel behaves as udsm expects, on a scratch sheet that is removed again.
        The report holds no claim data, so you can send it to whoever maintains udsm.
      </Hint>
      <MainButton onClick={() => actions.run(selfTest)}>Run the self-test</MainButton>
      {result && (
        <Field
          label={
            result.failed === 0 ? "Every check passed" : `${count(result.failed, "check")} failed`
          }
          hint="Click in the report and press Ctrl+C to copy it."
        >
          <Textarea
            readOnly
            spellCheck={false}
            rows={18}
            size="small"
            textarea={{ style: { maxHeight: "none" } }}
            value={result.text}
            onFocus={({ target }) => target.select()}
          />
        </Field>
      )}
    </Section>
  );
}
