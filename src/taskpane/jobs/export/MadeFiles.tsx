import { Badge, Caption1Strong, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import {
  awaitsSending,
  describeContent,
  describeMaking,
} from "../../../core/book/batches/made-files";
import { whyNotKept } from "../../../core/book/store/store";
import { madeFilesOf, type StoredFile } from "../../../core/book/store/stored-files";
import { dashed } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { Paged } from "../../components/Folded";
import { useActions, usePaneState, useShow } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Action, Box, Hint, Row, Section } from "../../components/parts";

interface Which {
  /** Chooses among the files that udsm has made. */
  readonly of: (file: StoredFile) => boolean;
}

/** Oldest first. */
export function useMadeFiles(of: Which["of"] = () => true): StoredFile[] {
  return madeFilesOf(usePaneState(({ settings }) => settings)).filter(of);
}

export function FilesScreen(): ReactElement {
  const files = useMadeFiles();
  const unsent = files.filter(awaitsSending);
  return (
    <Section title="Files that you made">
      {files.length === 0 && <Hint>No file has been made from this workbook yet.</Hint>}
      <FileCards files={[...unsent, ...files.filter((one) => !awaitsSending(one)).reverse()]} />
      <MarkAsSent files={unsent} />
    </Section>
  );
}

/** For the screen that makes them: the files that are not marked as sent. */
export function UnsentFiles({ of }: Which): ReactElement {
  return <FileCards files={useMadeFiles(of).filter(awaitsSending)} />;
}

/** Takes the main button while there are such files. */
export function MarkAsSent({ files }: { files: readonly StoredFile[] }): ReactElement | null {
  const actions = useActions("export");
  if (files.length === 0) return null;
  return (
    <MainButton onClick={() => actions.markAsSent(files, { asks: true })}>
      {files.length === 1 ? "Mark the file as sent" : `Mark ${files.length} files as sent`}
    </MainButton>
  );
}

/** Shown before a file is made, so that an old copy of the workbook gives itself away. */
export function LastFile({ of }: Which): ReactElement {
  const show = useShow();
  const files = useMadeFiles(of);
  const last = files.findLast(({ isWithdrawn }) => !isWithdrawn);
  return (
    <Hint>
      <span style={{ overflowWrap: "anywhere" }}>
        {last
          ? `The last file from this workbook was ${last.name}, made ${describeMaking(last)}.`
          : "This is the first such file from this workbook."}
      </span>{" "}
      {files.length > 0 && (
        <Link as="button" inline style={{ font: "inherit" }} onClick={() => show("files")}>
          See all files
        </Link>
      )}
    </Hint>
  );
}

function FileCards({ files }: { files: readonly StoredFile[] }): ReactElement {
  return (
    <>
      <Downloads view="files" />
      <Paged items={files} total={files.length} show={(file) => <FileCard file={file} />} />
    </>
  );
}

function FileCard({ file }: { file: StoredFile }): ReactElement {
  const actions = useActions("export");
  const { name, sentOn, isWithdrawn } = file;
  const notKept = whyNotKept(file);
  const button = (label: string, act: (file: StoredFile) => unknown): ReactElement => (
    <Action size="small" onClick={() => act(file)}>
      {label}
    </Action>
  );
  return (
    <Box label={name}>
      <Caption1Strong style={{ overflowWrap: "anywhere" }}>{name}</Caption1Strong>
      <Hint>
        {describeContent(file)} Made {describeMaking(file)}. {notKept}
      </Hint>
      <Row>
        <Badge appearance="outline" color={awaitsSending(file) ? "brand" : "informative"}>
          {isWithdrawn ? "Withdrawn" : sentOn ? `Sent ${dashed(sentOn)}` : "Not marked as sent"}
        </Badge>
      </Row>
      {isWithdrawn ? (
        <Row>{button("It was sent after all", () => actions.restore(file))}</Row>
      ) : (
        <Row>
          {!notKept && button("Download again", () => actions.downloadAgain(file))}
          {!sentOn && button("Mark as sent", () => actions.markAsSent([file]))}
          {button("Withdraw", () => actions.withdraw(file))}
        </Row>
      )}
    </Box>
  );
}
