import { Button, Field } from "@fluentui/react-components";
import {
  memo,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from "react";
import { useStore } from "zustand";
import type { FormField } from "../../../core/book/report-form";
import { CodeBox } from "../../components/CodeBox";
import { useActions } from "../../components/hooks";
import { ProblemLine } from "../../components/ProblemLine";

/** What was typed, until the workbook has it. */
interface TypedText {
  readonly text: string;
  readonly state: "typing" | "saving" | "refused";
  readonly reason?: string;
}

/** Each save fetches the whole form again, and drawing its hundred fields would hold up typing. */
export const ReportField = memo(FieldBox, (a, b) => JSON.stringify(a) === JSON.stringify(b));

function FieldBox({ id, field }: { id: number; field: FormField }): ReactElement {
  const { key, label, value, format, choices, problems, fix, fixesCopy, inARecord } = field;
  const report = useActions("report");
  const [typed, setTyped] = useState<TypedText>();
  const frame = useRef<HTMLDivElement>(null);
  const isWanted = useStore(report.store, ({ focus }) => focus?.id === id && focus.key === key);
  useEffect(() => {
    if (!isWanted) return;
    frame.current?.querySelector<HTMLElement>("input")?.focus();
    frame.current?.scrollIntoView({ block: "center" });
    report.focus();
  }, [isWanted, report]);

  const save = async (text: string): Promise<void> => {
    const saving: TypedText = { text, state: "saving" };
    setTyped(saving);
    const reason = await report.saveBox(id, key, text);
    setTyped((now) =>
      now !== saving ? now : reason ? { text, state: "refused", reason } : undefined,
    );
  };
  const leave = (): void => {
    if (typed?.state !== "typing") return;
    if (typed.text === value) setTyped(undefined);
    else void save(typed.text);
  };
  // The form can move on with no blur. A refused value is tried again, so that a notice stays.
  const saveWhatIsLeft = useEffectEvent(() => {
    if (typed && typed.state !== "saving" && typed.text !== value)
      void report.setField(id, key, typed.text);
  });
  useEffect(() => () => saveWhatIsLeft(), []);
  const onKeyDown = ({ key: pressed }: KeyboardEvent): void => {
    if (pressed === "Enter") leave();
    if (pressed === "Escape") setTyped(undefined);
  };

  const shown = typed?.text ?? value;
  const isRefused = typed?.state === "refused";
  const isWrong = isRefused || problems.some(({ severity }) => severity === "error");
  const remarks = [
    isRefused && <span key="refused">This was not saved. {typed.reason}</span>,
    ...problems.map((problem, i) => <ProblemLine key={i} problem={problem} />),
  ].filter(Boolean);
  return (
    <div ref={frame}>
      <Field
        size="small"
        label={label}
        hint={inARecord && `A record: ${inARecord}`}
        validationState={isWrong ? "error" : "none"}
        validationMessageIcon={null}
        validationMessage={remarks.length > 0 ? { children: remarks, role: "status" } : undefined}
      >
        <CodeBox
          codes={choices}
          value={shown}
          title={format}
          onChange={(text) => setTyped({ text, state: "typing" })}
          onBlur={leave}
          onKeyDown={onKeyDown}
        />
      </Field>
      {fix !== undefined && (
        <Button size="small" style={{ marginTop: 4 }} onClick={() => void report.fix(id, key)}>
          {fixesCopy
            ? "Use this value for the whole report"
            : fix === ""
              ? "Clear it"
              : `Change to ${fix}`}
        </Button>
      )}
    </div>
  );
}
