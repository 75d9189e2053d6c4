import { CompoundButton } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { number } from "../../../core/words";
import { useActions, useAnswer, useForm } from "../../components/hooks";
import { Hint, Section, TextBox } from "../../components/parts";

export function Find(): ReactElement {
  const report = useActions("report");
  const check = useActions("check");
  const [{ text }, change] = useForm("find", { text: "" });
  const found = useAnswer(
    async (engine) => ({ text, ...(await engine.report.find(text)) }),
    [text],
  );
  const { reports = [], reportCount = 0, fields = [] } = found ?? {};
  const takeFirst = (): void => {
    if (found?.text !== text) return;
    if (reports[0]) void report.open(reports[0].id);
    else if (fields[0]) void check.jumpToField(fields[0].kind, fields[0].name);
  };
  const entry = (
    key: string | number,
    name: string,
    about: string,
    go: () => unknown,
  ): ReactElement => (
    <CompoundButton
      key={key}
      size="small"
      style={{ justifyContent: "start" }}
      secondaryContent={about}
      onClick={() => void go()}
    >
      {name}
    </CompoundButton>
  );
  return (
    <>
      <Section title="Find a report or a field">
        <TextBox
          autoFocus
          label="A name; a claim, policy, Social Security or Medicare number; or a word such as attorney"
          value={text}
          onChange={(typed) => change({ text: typed })}
          onEnter={takeFirst}
        />
        {found?.text.trim() && reports.length + fields.length === 0 && (
          <Hint>No report or field matches that.</Hint>
        )}
      </Section>
      {reports.length > 0 && (
        <Section title="Reports">
          {reports.map(({ id, person, claimNumber }) =>
            entry(id, person || "No name", `Claim ${claimNumber}`, () => report.open(id)),
          )}
          {reportCount > reports.length && (
            <Hint>
              {number(reportCount - reports.length)} more match. Type more to narrow the list.
            </Hint>
          )}
        </Section>
      )}
      {fields.length > 0 && (
        <Section title="Fields">
          {fields.map(({ kind, name, sheet }) =>
            entry(`${kind} ${name}`, name, `Go to its column on ${sheet}`, () =>
              check.jumpToField(kind, name),
            ),
          )}
        </Section>
      )}
    </>
  );
}
