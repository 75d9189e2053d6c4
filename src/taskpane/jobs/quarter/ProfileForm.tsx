import { Field, Input, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { roleOfWork } from "../../../core/book/quarter/stored";
import type { Role } from "../../../core/records";
import {
  PROFILE_ENTRIES,
  PROFILE_KEYS,
  readProfile,
  typedFirstDays,
  withTypedFirstDay,
  type ProfileKey,
} from "../../../core/reporting/profile";
import { describeWeek, SUBMISSION_GROUPS } from "../../../core/reporting/schedule";
import { Downloads } from "../../components/Downloads";
import { FilePicker } from "../../components/FilePicker";
import { useActions, useAnswer, useForm, usePaneState } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { More } from "../../components/More";
import { Action, Hint, Pair, Row, Section, TextBox } from "../../components/parts";

type ProfileValues = Record<ProfileKey, string> & { role?: Role };

const CONTACT = PROFILE_KEYS.filter((key) => key.startsWith("contact"));
const RARE: readonly ProfileKey[] = ["officeCode", "address2", "zip4", "reportsFromByNaic"];

/** Who reports to CMS. It is entered once, and kept in the workbook. */
export function ProfileForm(): ReactElement {
  const { setUp } = useActions("quarter");
  const saved = usePaneState(({ settings }) => settings.profile);
  const knownRole = usePaneState(({ settings }) => roleOfWork(settings));
  const lacking = usePaneState((state) =>
    state.todo?.entries.find(({ kind, screen }) => screen === "profile" && kind !== "no-profile"),
  );
  const values = Object.fromEntries(PROFILE_KEYS.map((key) => [key, saved?.[key] ?? ""]));
  const [{ role, ...typed }, change] = useForm("profile", {
    ...values,
    role: knownRole,
  } as ProfileValues);
  const [isTried, setTried] = useState(false);
  const faults = isTried ? readProfile(typed, "claims").faults : [];
  const hasFault = (keys: readonly ProfileKey[]): boolean =>
    faults.some(({ key }) => keys.includes(key));

  const box = (key: ProfileKey, hint?: string): ReactElement => {
    const { label, neededFor } = PROFILE_ENTRIES[key];
    const fault = faults.find((each) => each.key === key);
    return (
      <Field
        key={key}
        label={label}
        hint={hint}
        required={neededFor !== undefined || key === "reportsFrom"}
        validationMessage={fault && `${label} ${fault.complaint}`}
      >
        <Input
          value={typed[key]}
          autoComplete="off"
          spellCheck={false}
          style={{ minWidth: 0 }}
          onChange={(_, { value }) => change({ [key]: value })}
        />
      </Field>
    );
  };
  const roleField = (
    <Field
      label="You report as"
      required
      validationMessage={isTried && !role ? "Choose one of the two." : undefined}
    >
      <RadioGroup value={role ?? ""} onChange={(_, { value }) => change({ role: value as Role })}>
        <Radio value="fund" label="A guaranty fund" />
        <Radio value="receiver" label="A receiver, for the claims that it pays" />
      </RadioGroup>
    </Field>
  );
  const firstDays = (
    <FirstDays
      typed={typed.reportsFromByNaic}
      onChange={(reportsFromByNaic) => change({ reportsFromByNaic })}
    />
  );
  const asksForCompany = lacking?.kind === "first-day" && Boolean(saved?.reportsFrom);
  const save = (): unknown => {
    setTried(true);
    return setUp.saveProfile(typed, role);
  };
  return (
    <>
      <Section title="Your profile for CMS">
        {lacking && <Hint>{lacking.message}</Hint>}
        {asksForCompany && firstDays}
        {!knownRole && roleField}
        <Pair>
          {box("rreId")}
          {box("tin")}
        </Pair>
        {box(
          "reportsFrom",
          "Usually the day of the liquidation order, such as 2026-01-31. What had ended before it is not sent.",
        )}
        {box("name", "CMS sends its letters to this name and address.")}
        {box("address1")}
        {box("city")}
        <Pair>
          {box("state")}
          {box("zip")}
        </Pair>
        <Field
          label={PROFILE_ENTRIES.submissionGroup.label}
          hint="It is on the profile report that CMS sent you."
        >
          <Select
            value={String(Number(typed.submissionGroup) || "")}
            onChange={(_, { value }) => change({ submissionGroup: value })}
          >
            <option value="">Not known</option>
            {SUBMISSION_GROUPS.map((group) => (
              <option key={group} value={group}>
                {`Group ${group}: ${describeWeek(group)}`}
              </option>
            ))}
          </Select>
        </Field>
      </Section>
      <More title="A contact for CMS" isNeeded={hasFault(CONTACT)}>
        <Hint>It replaces the insurer's contact in every report that you take over.</Hint>
        {CONTACT.map((key) => box(key))}
      </More>
      <More title="More details" isNeeded={hasFault(RARE)}>
        {knownRole && roleField}
        {box("officeCode", "Leave it empty unless you use one.")}
        {box("address2")}
        {box("zip4")}
        {!asksForCompany && firstDays}
      </More>
      <Row>
        <FilePicker onFiles={([file]) => setUp.openProfile(file)}>Open a profile file</FilePicker>
        {saved && <Action onClick={() => setUp.downloadProfile()}>Download as a file</Action>}
      </Row>
      <Downloads view="profile" wayOut={<>type the values into a file, as the manual shows.</>} />
      <MainButton onClick={save}>Save the profile</MainButton>
    </>
  );
}

/** One box for each company, where the profile keeps one text for all. */
function FirstDays({
  typed,
  onChange,
}: {
  typed: string;
  onChange: (text: string) => void;
}): ReactElement {
  const days = typedFirstDays(typed);
  const companies = useAnswer((engine) => engine.quarter.companies()) ?? [];
  const naics = [...new Set([...companies, ...days.keys()])].sort();
  return (
    <>
      {naics.length > 0 && (
        <Hint>A company that was liquidated later can have a first day of its own.</Hint>
      )}
      {naics.map((naic) => (
        <TextBox
          key={naic}
          label={`First day for NAIC ${naic}`}
          value={days.get(naic) ?? ""}
          onChange={(day) => onChange(withTypedFirstDay(typed, naic, day))}
        />
      ))}
    </>
  );
}
