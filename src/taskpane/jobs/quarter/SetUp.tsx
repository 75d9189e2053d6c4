import { Body1, Button, Checkbox, Field, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { lastTinFileOf } from "../../../core/book/store/stored-files";
import { count, dashed, number } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { useActions, useForm, usePaneState, useShow } from "../../components/hooks";
import { Action, Hint, Row, Section } from "../../components/parts";
import { ProfileForm } from "./ProfileForm";
import type { Rows } from "./set-up-actions";
import { useSummary, type ShownSummary } from "./use-summary";

/** What a fund does once: the profile, taking over the claims, and the TIN reference file. */
export function SetUp(): ReactElement {
  const profile = usePaneState(({ settings }) => settings.profile);
  const summary = useSummary();
  const show = useShow();
  if (!profile) return <ProfileForm />;
  return (
    <>
      <Section title="Your profile">
        <Row spread>
          <Body1>
            {profile.name ? `${profile.name}, ` : ""}RRE ID {profile.rreId}
          </Body1>
          <Button size="small" aria-label="Change the profile" onClick={() => show("profile")}>
            Change
          </Button>
        </Row>
      </Section>
      <TakeOver summary={summary} />
      <TinFile isDue={summary?.needsTinFile} />
    </>
  );
}

function TakeOver({ summary }: { summary: ShownSummary | undefined }): ReactElement {
  const { setUp } = useActions("quarter");
  const reports = usePaneState(({ overview }) => overview?.reports ?? 0);
  const [{ rows, includesHistory }, change] = useForm("takeOver", {
    rows: "all" as Rows,
    includesHistory: false,
  });
  if (reports === 0) {
    return (
      <Section title="Take over the claims">
        <Hint>Import the receiver's M file and A file first.</Hint>
      </Section>
    );
  }
  const { "not-chosen": others = reports, "insurer-history": history = 0 } = summary
    ? { "not-chosen": 0, ...summary.standings }
    : {};
  return (
    <Section title="Take over the claims">
      <Body1>
        You report {number(reports - others - history)} of the {count(reports, "report")} in this
        workbook.
        {history > 0 &&
          ` ${number(history)} ${history === 1 ? "is" : "are"} the insurer's history.`}
      </Body1>
      <Field label="Which rows?">
        <RadioGroup value={rows} onChange={(_, { value }) => change({ rows: value as Rows })}>
          <Radio value="all" label="All rows" />
          <Radio value="table" label="The rows that the filter shows" />
          <Radio value="selection" label="The selected rows" />
        </RadioGroup>
      </Field>
      <Checkbox
        label="Also report those that ended before my first day"
        checked={includesHistory}
        onChange={(_, { checked }) => change({ includesHistory: checked === true })}
      />
      <Row>
        <Action
          appearance={others > 0 ? "primary" : undefined}
          onClick={() => setUp.takeOver(rows, includesHistory)}
        >
          Take over
        </Action>
        {others < reports && <Action onClick={() => setUp.leaveOut(rows)}>Leave out</Action>}
      </Row>
      <Hint>You will see a preview before anything changes. The other rows stay as they are.</Hint>
    </Section>
  );
}

function TinFile({ isDue }: { isDue: boolean | undefined }): ReactElement {
  const quarter = useActions("quarter");
  const made = usePaneState(({ settings }) => lastTinFileOf(settings));
  return (
    <Section title="TIN reference file">
      <Hint>
        CMS rejects every record until it has this file. It also comes with your first claim file,
        and again when your profile changes.
        {made && ` The last one was made on ${dashed(made.storedOn)}.`}
        {made && isDue && <b> CMS needs a new one.</b>}
      </Hint>
      <Action onClick={() => quarter.files.makeTinFile()}>Make the TIN file</Action>
      <Downloads
        view="setUp"
        wayOut={
          <>
            save the workbook and run <code>udsm export BOOK.xlsx --tin-file --out FILE</code>.
          </>
        }
      />
    </Section>
  );
}
