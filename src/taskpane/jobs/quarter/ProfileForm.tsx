import { Field, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Role } from "../../../core/records";
import { PROFILE_ENTRIES, PROFILE_KEYS, type ProfileKey } from "../../../core/reporting/profile";
import { Downloads } from "../../components/Downloads";
import { FilePicker } from "../../components/FilePicker";
import { useActions, useForm, usePaneState } from "../../components/hooks";
import { Action, Hint, Pair, Row, Section, TextBox } from "../../components/parts";

type Form = Record<ProfileKey, string> & { role: Role };

/** Who reports to CMS. It is entered once, and kept in the workbook. */
export function ProfileForm(): ReactElement {
  const { setUp } = useActions("quarter");
  const saved = usePaneState(({ settings }) => settings.profile);
  const savedRole = usePaneState(({ settings }) => settings.role);
  const values = Object.fromEntries(PROFILE_KEYS.map((key) => [key, saved?.[key] ?? ""]));
  const [{ role, ...typed }, change] = useForm("profile", {
    ...values,
    role: saved ? savedRole : "fund",
  } as Form);
  const box = (key: ProfileKey): ReactElement => (
    <TextBox
      label={PROFILE_ENTRIES[key].label}
      value={typed[key]}
      onChange={(value) => change({ [key]: value })}
    />
  );
  return (
    <>
      <Section title="Your profile">
        <Field label="You report as">
          <RadioGroup
            layout="horizontal"
            value={role}
            onChange={(_, { value }) => change({ role: value as Role })}
          >
            <Radio value="fund" label="A fund" />
            <Radio value="receiver" label="A receiver" />
          </RadioGroup>
        </Field>
        <Pair>
          {box("rreId")}
          {box("tin")}
        </Pair>
        {box("officeCode")}
        {box("reportsFrom")}
        <Hint>
          CMS gives you the RRE ID when you register. Leave Office Code empty unless you use one.
          The first day, such as 2026-01-31, is usually that of the liquidation order: what had
          ended before it is the insurer's history, and is not sent.
        </Hint>
        {box("reportsFromByNaic")}
        <Hint>
          For a later liquidation, give the NAIC number and its day. Put commas between companies:
          12345: 2026-09-15, 54321: 2027-02-01
        </Hint>
      </Section>
      <Section title="Your contact for CMS">
        <Hint>It replaces the insurer's contact in every report that you take over.</Hint>
        {box("contactDepartment")}
        <Pair>
          {box("contactFirstName")}
          {box("contactLastName")}
        </Pair>
        {box("contactPhone")}
        {box("contactPhoneExtension")}
      </Section>
      <Section title="Your mailing address">
        <Hint>It goes into the TIN reference file. CMS sends its recovery letters there.</Hint>
        {box("name")}
        {box("address1")}
        {box("address2")}
        <Pair>
          {box("city")}
          {box("state")}
          {box("zip")}
          {box("zip4")}
        </Pair>
        <Action appearance="primary" onClick={() => setUp.saveProfile(typed, role)}>
          Save the profile
        </Action>
        <Row>
          <FilePicker onFiles={([file]) => setUp.openProfile(file)}>Open a profile file</FilePicker>
          {saved && <Action onClick={() => setUp.downloadProfile()}>Download as a file</Action>}
        </Row>
        <Downloads view="profile" wayOut={<>type the values into a file, as the manual shows.</>} />
      </Section>
    </>
  );
}
