import { Field, Link, Select } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import type { InjuryGroup } from "../../../core/book/claimants/drafts";
import { codeOf, icdCodeOf } from "../../../core/cells";
import { AS_PROPOSED } from "../../../core/claimants/draft";
import { detailLayouts, VENUES } from "../../../core/layouts";
import { hasSampleProfile, SAMPLE_DIAGNOSES } from "../../../core/samples/fund-sample";
import { count, listed, number } from "../../../core/words";
import { CodeBox } from "../../components/CodeBox";
import { Downloads } from "../../components/Downloads";
import { useActions, useAnswer, useForm, usePaneState } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Action, Box, Hint, Section, TextBox } from "../../components/parts";
import type { DraftForm } from "./actions";
import { useClaimantsRead } from "./Claimants";
import type { DraftProposal } from "./engine";

const PLAN_TYPES = detailLayouts.current.field("planType").codes!;
const GROUPS_SHOWN = 30;

/** First the questions for new drafts, and then what the drafts still lack. */
export function Drafts(): ReactElement | null {
  const [form, change] = useForm<DraftForm>("drafts", AS_PROPOSED);
  const read = useClaimantsRead();
  const known = useAnswer(
    async ({ claimants }) => ({
      proposal: await claimants.proposal(form.keys),
      summary: await claimants.summary(),
    }),
    [read, form.keys],
  );
  if (!known?.proposal || !known.summary) return null;
  if (known.proposal.drafts > 0) {
    return <Questions proposal={known.proposal} form={form} change={change} />;
  }
  if (known.summary.unfinished > 0) return <Finish unfinished={known.summary.unfinished} />;
  return (
    <Section title="Drafts">
      <Hint>No draft lacks a value that CMS requires.</Hint>
    </Section>
  );
}

interface QuestionsProps {
  readonly proposal: DraftProposal;
  readonly form: DraftForm;
  readonly change: (change: Partial<DraftForm>) => void;
}

function Questions({ proposal, form, change }: QuestionsProps): ReactElement {
  const actions = useActions("claimants");
  const { drafts, planTypes } = proposal;
  const [typedVenue, setTypedVenue] = useState(proposal.venueState);
  const venueState = typedVenue.trim() === "" ? "" : codeOf(VENUES, typedVenue.trim());
  const untold = planTypes[""] ?? 0;
  const told = [...PLAN_TYPES].flatMap(([code, meaning]) =>
    planTypes[code] ? `${meaning.toLowerCase()} for ${number(planTypes[code])}` : [],
  );
  return (
    <Section title={`Draft ${count(drafts, "report")}`}>
      <Hint>
        Each draft takes what the A records and CMS's answer know. These answers go into all of
        them, and you can change single rows afterwards.
      </Hint>
      <Field
        label="State of venue"
        hint="If it is empty, each claim takes the state of its fund."
        validationMessage={venueState === undefined ? "Type a state, such as IL." : undefined}
      >
        <CodeBox codes={VENUES} value={typedVenue} onChange={setTypedVenue} />
      </Field>
      {told.length > 0 && <Hint>By their coverage, the plan type is {listed(told, "and")}.</Hint>}
      {untold > 0 && (
        <Field label={`Plan type for ${count(untold, "claimant")} whose coverage does not say`}>
          <Select value={form.planType} onChange={(_, { value }) => change({ planType: value })}>
            <option value="">Leave it to the adjusters</option>
            {[...PLAN_TYPES].map(([code, meaning]) => (
              <option key={code} value={code}>
                {meaning}
              </option>
            ))}
          </Select>
        </Field>
      )}
      <Field label="Do you pay their ongoing medical bills (ORM)?">
        <Select value={form.orm} onChange={(_, { value }) => change({ orm: value })}>
          <option value="">Yes, except on liability claims</option>
          <option value="Y">Yes, on all of them</option>
          <option value="N">No, on none of them</option>
        </Select>
      </Field>
      {form.keys && (
        <Link onClick={() => actions.choose(undefined)}>Do not draft the selected claimants</Link>
      )}
      <MainButton
        disabled={venueState === undefined}
        onClick={() => actions.draft({ ...form, venueState: venueState ?? "" })}
      >
        Write {count(drafts, "draft")}
      </MainButton>
    </Section>
  );
}

function Finish({ unfinished }: { unfinished: number }): ReactElement {
  const actions = useActions("claimants");
  const [typed, change] = useForm<Record<string, string>>("diagnoses", {});
  const hasWorksheet = usePaneState(({ downloads }) => downloads?.view === "drafts");
  const { groups = [], total = 0 } =
    useAnswer(({ claimants }) => claimants.injuryGroups(GROUPS_SHOWN)) ?? {};
  const isSample = usePaneState(({ settings }) => hasSampleProfile(settings));
  const [canFind, setCanFind] = useState(false);
  const icdLists = useAnswer(({ lists }) => lists.icdLists())?.length;
  useEffect(() => void actions.readDiagnosisWords().then(setCanFind), [actions, icdLists]);
  const given = groups.filter(({ key }) => typed[key]?.trim()).length;
  return (
    <>
      <Downloads view="drafts" />
      {total > 0 && (
        <Section title="Give the diagnoses">
          <Hint>
            Give each group of like injuries one ICD-10 code. Leave a group empty if its injuries
            differ.{" "}
            {canFind
              ? "Type words to find a code."
              : "To find a code by its words, drop CMS's list of valid ICD-10 codes on this pane."}
          </Hint>
          {isSample && <Hint>{SAMPLE_DIAGNOSES}</Hint>}
          {groups.map((group) => (
            <Diagnosis
              key={group.key}
              group={group}
              value={typed[group.key] ?? ""}
              onChange={(value) => change({ [group.key]: value })}
            />
          ))}
          {total > groups.length && (
            <Hint>{count(total - groups.length, "smaller group")} will follow these.</Hint>
          )}
        </Section>
      )}
      <Section title="Ask the adjusters">
        <Hint>
          The worksheet asks for what is missing in {count(unfinished, "draft")}. It has no SSNs.
        </Hint>
        {(given > 0 || hasWorksheet) && (
          <Action onClick={() => actions.makeWorksheet()}>Make the worksheet</Action>
        )}
      </Section>
      {given > 0 && (
        <MainButton onClick={() => actions.saveDiagnoses(typed)}>Save the diagnoses</MainButton>
      )}
      {given === 0 && !hasWorksheet && (
        <MainButton onClick={() => actions.makeWorksheet()}>
          Make the adjusters' worksheet
        </MainButton>
      )}
    </>
  );
}

interface DiagnosisProps {
  readonly group: InjuryGroup;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

function Diagnosis({ group, value, onChange }: DiagnosisProps): ReactElement {
  const found = useAnswer(({ claimants }) => claimants.findDiagnoses(value), [value]) ?? [];
  const chosen = found.find(([code]) => code === icdCodeOf(value.trim()));
  return (
    <Box>
      <TextBox
        label={`${group.title} (${count(group.rowIds.length, "draft")})`}
        value={value}
        onChange={onChange}
      />
      {chosen ? (
        <Hint>{chosen[1]}</Hint>
      ) : (
        found.map(([code, words]) => (
          <Link key={code} onClick={() => onChange(code)}>
            {code} {words}
          </Link>
        ))
      )}
      {group.examples.length > 0 && <Hint>In the A records: {group.examples.join("; ")}</Hint>}
    </Box>
  );
}
