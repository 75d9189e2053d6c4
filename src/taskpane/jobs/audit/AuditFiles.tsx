import { Caption1, Checkbox, Link } from "@fluentui/react-components";
import { Delete16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { auditFilesOf, type AuditFile } from "../../../core/book/store/stored-files";
import { count, dashed, number } from "../../../core/words";
import { useActions, useForm, useItemCount, usePaneState, useShow } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Action, Box, Hint, Row, Section, TextBox } from "../../components/parts";
import { expectsOwnReports, filesOf } from "../../../core/book/audit/stored-files";
import { More } from "../../components/More";
import { useJudged } from "./hooks";

const TITLES: Readonly<Record<AuditFile["role"], string>> = {
  unusable: "Files that could not be used",
  dump: "Dumps from the funds",
  a: "A files",
  sent: "What you sent, or last year's dumps",
  earlier: "Earlier files to compare with",
};

export function AuditFiles(): ReactElement {
  const audit = useActions("audit");
  const show = useShow();
  const settings = usePaneState((state) => state.settings);
  const { reports = 0, aRows = 0 } = usePaneState((state) => state.overview) ?? {};
  const todo = useActions("todo");
  const unreadable = useJudged().verdicts?.unreadable ?? [];
  const hasUnreadable = useItemCount(["unreadable-file"]) > 0;
  const hasFiles = auditFilesOf(settings).length > 0;
  const isSample = auditFilesOf(settings).some((file) => file.isSample);
  const hasAFiles = aRows > 0 || filesOf(settings, "a").length > 0;
  return (
    <>
      <Section title="The audit's files">
        <Hint>
          udsm sorts the files by their headers, and keeps them apart from your own reports.
          {aRows > 0 && ` The ${count(aRows, "A record")} in this workbook are used too.`}
        </Hint>
        {hasAFiles && hasUnreadable && (
          <MainButton onClick={() => todo.settle("unreadable-file")}>
            Go on without the files that were not checked
          </MainButton>
        )}
        {unreadable
          .filter(({ file }) => !filesOf(settings, "unusable").some(({ name }) => name === file))
          .map(({ message }) => (
            <b key={message}>{message}</b>
          ))}
        {!hasAFiles && (
          <MainButton onClick={() => show("import")}>
            Import the A files, to see who owes a dump
          </MainButton>
        )}
      </Section>
      {(Object.keys(TITLES) as AuditFile["role"][]).map((role) => (
        <FileList key={role} title={TITLES[role]} files={filesOf(settings, role)} />
      ))}
      {hasFiles && (
        <More title="Options">
          {reports > 0 && (
            <Checkbox
              label={`The funds were sent the ${count(reports, "report")} in this workbook`}
              checked={expectsOwnReports(settings)}
              onChange={(_, { checked }) => void audit.expectOwnReports(checked === true)}
            />
          )}
          <Since />
          <Action onClick={() => audit.files.removeAll()}>
            {isSample ? "Remove the sample files" : "Remove all audit files"}
          </Action>
        </More>
      )}
    </>
  );
}

function FileList({
  title,
  files,
}: {
  title: string;
  files: readonly AuditFile[];
}): ReactElement | null {
  const audit = useActions("audit");
  if (files.length === 0) return null;
  return (
    <Section title={`${title} (${number(files.length)})`}>
      <Box label={title}>
        {files.map(({ name, role, refusal }) => (
          <Row key={name} spread>
            <div>
              <Caption1 block>{refusal ?? name}</Caption1>
              {(role === "dump" || role === "sent") && (
                <Link
                  as="button"
                  style={{ fontSize: 12 }}
                  aria-description={name}
                  onClick={() => void audit.files.setRole(name, role === "dump" ? "sent" : "dump")}
                >
                  {role === "dump" ? "It is last year's, or you sent it" : "It is this year's dump"}
                </Link>
              )}
            </div>
            <Action
              size="small"
              appearance="subtle"
              icon={<Delete16Regular />}
              aria-label={`Remove ${name}`}
              title="Remove"
              onClick={() => audit.files.remove(name)}
            />
          </Row>
        ))}
      </Box>
    </Section>
  );
}

function Since(): ReactElement {
  const audit = useActions("audit");
  const stored = usePaneState(({ settings }) => settings.auditSince);
  const [{ since }, change] = useForm("auditSince", { since: dashed(stored ?? "") });
  return (
    <>
      <TextBox
        label="Send back a dump that is dated before"
        value={since}
        onChange={(typed) => change({ since: typed })}
        onEnter={() => audit.setSince(since)}
      />
      <Hint>
        {stored
          ? `The date in use is ${dashed(stored)}.`
          : "With no date, a dump may be up to a year old."}
      </Hint>
      <Action onClick={() => audit.setSince(since)}>Use this date</Action>
    </>
  );
}
