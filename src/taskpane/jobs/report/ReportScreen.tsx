import {
  Body1Strong,
  Button,
  Link,
  makeStyles,
  Subtitle2,
  tokens,
} from "@fluentui/react-components";
import { Add16Regular } from "@fluentui/react-icons";
import { Fragment, useState, type ReactElement } from "react";
import { SECTIONS } from "../../../core/book/form-parts";
import type { FormGroup, ReportForm } from "../../../core/book/report-form";
import { useActions, useAnswer, usePaneState, useShow } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Hint, Row, Section, Stack } from "../../components/parts";
import { ProblemLine } from "../../components/ProblemLine";
import { ReportField } from "./ReportField";

const useStyles = makeStyles({
  // Whose report it is stays in sight, since the form follows the selection on the sheet.
  person: {
    position: "sticky",
    top: "-14px",
    zIndex: 1,
    margin: "-14px -12px -12px",
    padding: "8px 12px",
    backgroundColor: tokens.colorNeutralBackground3,
  },
});

/** The report whose row is selected, as a form. */
export function ReportScreen(): ReactElement | null {
  const show = useShow();
  const id = usePaneState(({ cell }) => cell?.reportId);
  const form = useAnswer(async (engine) => (id ? engine.report.form(id) : undefined), [id]);
  if (id === undefined) {
    return (
      <Section title="No report is selected">
        <Hint>Select any cell in a report's row, and the report appears here as a form.</Hint>
        <MainButton onClick={() => show("find")}>Find a report</MainButton>
      </Section>
    );
  }
  return form ? <Form key={form.id} form={form} /> : null;
}

function Form({ form }: { form: ReportForm }): ReactElement {
  const report = useActions("report");
  const show = useShow();
  const fund = useAnswer((engine) => engine.report.fund(form.id), [form.id]);
  // A part stays on the form once it has been shown, also while its only value is retyped.
  const [kept, setKept] = useState<readonly string[]>([]);
  const inUse = form.groups.filter(({ key, isInUse }) => isInUse && !kept.includes(key));
  if (inUse.length > 0) setKept([...kept, ...inUse.map(({ key }) => key)]);
  const add = ({ key, fields }: FormGroup): void => {
    setKept([...kept, key]);
    report.focus({ id: form.id, key: fields[0]?.key ?? "" });
  };
  const addable = nextOfEachKind(form.groups, kept);
  const settlement = addable.find(({ key }) => key.startsWith("tpoc"));
  return (
    <>
      <Subtitle2 as="h2" className={useStyles().person}>
        {form.person || "Report without a name"}
      </Subtitle2>
      <Stack>
        <Hint>
          Row {form.rowNumber}. {fund && `This report goes to ${fund}. `}A change is saved when you
          press Enter or leave the field.
        </Hint>
        <Row>
          {settlement && (
            <Button size="small" icon={<Add16Regular />} onClick={() => add(settlement)}>
              Add a settlement
            </Button>
          )}
          <Button
            size="small"
            onClick={() => report.focus({ id: form.id, key: "ormTerminationDate" })}
          >
            End ORM
          </Button>
        </Row>
        <Link onClick={() => show("history")}>Where it came from, and its earlier versions</Link>
        {form.problems.map((problem, i) => (
          <ProblemLine key={i} problem={problem} />
        ))}
      </Stack>
      {SECTIONS.map((section) => {
        const groups = form.groups.filter((group) => group.section === section);
        return (
          <Section key={section} title={section}>
            {groups.map(
              ({ key, title, fields }) =>
                kept.includes(key) && (
                  <Fragment key={key}>
                    {title && (
                      <Body1Strong as="h3" style={{ margin: "6px 0 0" }}>
                        {title}
                      </Body1Strong>
                    )}
                    {fields.map((field) => (
                      <ReportField key={field.key} id={form.id} field={field} />
                    ))}
                  </Fragment>
                ),
            )}
            <Row>
              {addable
                .filter((group) => group.section === section)
                .map((group) => (
                  <Button
                    key={group.kind}
                    size="small"
                    icon={<Add16Regular />}
                    onClick={() => add(group)}
                  >
                    Add {group.kind}
                  </Button>
                ))}
            </Row>
          </Section>
        );
      })}
    </>
  );
}

/** The first free settlement, claimant and so on. */
function nextOfEachKind(groups: readonly FormGroup[], shown: readonly string[]): FormGroup[] {
  const free = groups.filter(
    ({ key, after }) => !shown.includes(key) && (!after || shown.includes(after)),
  );
  return free.filter((group) => free.find(({ kind }) => kind === group.kind) === group);
}
