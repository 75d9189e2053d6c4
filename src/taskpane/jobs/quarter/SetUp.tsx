import { Body1, Button, Checkbox, Field, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { lastTinFileOf } from "../../../core/book/store/stored-files";
import { count, dashed, number } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { useActions, useForm, usePaneState, useShow } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { More } from "../../components/More";
import { Action, Hint, Row, Section } from "../../components/parts";
import { ProfileForm } from "./ProfileForm";
import type { WhichRows } from "./set-up-actions";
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
  const todo = useActions("todo");
  const reports = usePaneState(({ overview }) => overview?.reports ?? 0);
  const isFund = usePaneState(({ settings }) => settings.role === "fund");
  const [{ rows, includesHistory }, change] = useForm("takeOver", {
    rows: "selection" as WhichRows,
    includesHistory: false,
  });
  if (reports === 0 || !summary) {
    return (
      <Section title="Take over the claims">
        {reports === 0 && <Hint>Import the M file first.</Hint>}
      </Section>
    );
  }
  const { undecided, standings } = summary;
  const { "not-chosen": others = 0, "insurer-history": history = 0 } = standings;
  const someRows = (
    <>
      <Field label="Which rows?">
        <RadioGroup value={rows} onChange={(_, { value }) => change({ rows: value as WhichRows })}>
          <Radio value="selection" label="The selected rows" />
          <Radio value="table" label="The rows that the filter shows" />
        </RadioGroup>
      </Field>
      <Checkbox
        label="Also report those that ended before my first day"
        checked={includesHistory}
        onChange={(_, { checked }) => change({ includesHistory: checked === true })}
      />
      <Row>
        <Action onClick={() => setUp.takeOver(rows, includesHistory)}>Take these over</Action>
        <Action onClick={() => setUp.leaveOut(rows)}>Leave these out</Action>
      </Row>
    </>
  );
  const leaveRest = (): unknown => todo.settle("not-taken-over");
  return (
    <Section title="Take over the claims">
      <Body1>
        You report {number(reports - others - history)} of the {count(reports, "report")} in this
        workbook.
        {history > 0 &&
          ` ${number(history)} ${history === 1 ? "is" : "are"} the insurer's history.`}
      </Body1>
      {undecided > 0 && (
        <Body1>
          {count(undecided, "report")} with open ORM or a new settlement{" "}
          {undecided === 1 ? "is" : "are"} neither taken over nor left out.
        </Body1>
      )}
      {isFund ? (
        <More title="Choose rows yourself">{someRows}</More>
      ) : (
        <>
          <Hint>Take over only the claims that you pay yourself. The funds report theirs.</Hint>
          {someRows}
        </>
      )}
      {undecided > 0 &&
        (isFund ? (
          <MainButton onClick={() => setUp.takeOver("all")}>Take over the claims</MainButton>
        ) : others === reports ? (
          <MainButton onClick={() => setUp.takeOver(rows, includesHistory)}>
            Take over these rows
          </MainButton>
        ) : (
          <MainButton onClick={leaveRest}>Leave out all the others</MainButton>
        ))}
    </Section>
  );
}

function TinFile({ isDue }: { isDue: boolean | undefined }): ReactElement {
  const quarter = useActions("quarter");
  const made = usePaneState(({ settings }) => lastTinFileOf(settings));
  return (
    <More title="TIN reference file">
      <Hint>
        CMS rejects every record until it has this file. It also comes with your first claim file,
        and again when your profile changes.
        {made && ` The last one was made on ${dashed(made.storedOn)}.`}
        {made && isDue && <b> CMS needs a new one.</b>}
      </Hint>
      <Action onClick={() => quarter.files.makeTinFile()}>Make the TIN file</Action>
      <Downloads view="setUp" />
    </More>
  );
}
