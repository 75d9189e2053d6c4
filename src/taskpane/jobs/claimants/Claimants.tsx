import { Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, type ReactElement } from "react";
import { awaitsSending } from "../../../core/book/batches/made-files";
import { MEDICARE_STANDINGS, type MedicareStanding } from "../../../core/book/claimants/sheet";
import type { StoredFile } from "../../../core/book/store/stored-files";
import { hasSample } from "../../../core/samples/removal";
import { count, dashed, number } from "../../../core/words";
import { FilePicker } from "../../components/FilePicker";
import { useActions, useAnswer, useItemCount, usePaneState, useShow } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { More } from "../../components/More";
import { Action, Hint, Row, Section, Stack, Table } from "../../components/parts";
import { LastFile, MarkAsSent, UnsentFiles, useMadeFiles } from "../export/MadeFiles";
import type { ClaimantsSummary } from "./engine";

const COLORS: Record<MedicareStanding, string> = {
  yes: tokens.colorBrandBackground,
  no: tokens.colorPaletteGreenBorderActive,
  several: tokens.colorPaletteBerryBorderActive,
  unknown: tokens.colorPaletteMarigoldBackground3,
  "no-identifier": tokens.colorPaletteRedBackground3,
  "not-injury": tokens.colorNeutralStrokeAccessible,
};

const useStyles = makeStyles({
  bar: {
    display: "flex",
    gap: "2px",
    height: "14px",
    borderRadius: tokens.borderRadiusMedium,
    overflow: "hidden",
    forcedColorAdjust: "none",
  },
  key: {
    display: "inline-block",
    width: "10px",
    height: "10px",
    marginRight: "6px",
    borderRadius: "2px",
    forcedColorAdjust: "none",
  },
});

/** The claimants are read with the to-do list, which a large workbook leaves until it is wanted. */
export function useClaimantsRead(): unknown {
  const actions = useActions("todo");
  const todo = usePaneState((state) => state.todo);
  const isCurrent = todo?.isCurrent;
  useEffect(() => void (isCurrent || actions.refresh()), [actions, isCurrent]);
  return todo;
}

export function Claimants(): ReactElement | null {
  const actions = useActions("claimants");
  const read = useClaimantsRead();
  const summary = useAnswer(({ claimants }) => claimants.summary(), [read]);
  if (!summary) return null;
  if (summary.claimants === 0) {
    return (
      <Section title="Who is on Medicare">
        <Hint>Import an A file first. It names the claimants.</Hint>
      </Section>
    );
  }
  return (
    <>
      <Section title="Who is on Medicare">
        <Bar summary={summary} />
        <Action onClick={() => actions.showSheet()}>Show the Claimants sheet</Action>
      </Section>
      <NextStep summary={summary} />
      <Stack>
        <OtherAnswers />
        <Selected />
        <Coverages />
      </Stack>
    </>
  );
}

function Bar({ summary }: { summary: ClaimantsSummary }): ReactElement {
  const styles = useStyles();
  const parts = (Object.keys(MEDICARE_STANDINGS) as MedicareStanding[]).flatMap((standing) => {
    const claimants = summary.standings[standing];
    return claimants ? { standing, claimants, backgroundColor: COLORS[standing] } : [];
  });
  return (
    <>
      <div className={styles.bar} aria-hidden>
        {parts.map(({ standing, claimants, backgroundColor }) => (
          <div key={standing} style={{ flexGrow: claimants, minWidth: 3, backgroundColor }} />
        ))}
      </div>
      <Table label={count(summary.claimants, "claimant")}>
        {parts.map(({ standing, claimants, backgroundColor }) => (
          <tr key={standing}>
            <th scope="row">
              <span className={styles.key} style={{ backgroundColor }} />
              {MEDICARE_STANDINGS[standing]}
            </th>
            <td style={{ textAlign: "right" }}>{number(claimants)}</td>
          </tr>
        ))}
      </Table>
      {summary.standings["no-identifier"] && (
        <Hint>
          To ask about a claimant, CMS needs an SSN, a name and a birth date. Type what is missing
          on the A records sheet.
        </Hint>
      )}
    </>
  );
}

const isQuery = ({ kind }: StoredFile): boolean => kind === "query";

/** The main button drafts first, then takes a response that is awaited, then asks again. */
function NextStep({ summary }: { summary: ClaimantsSummary }): ReactElement {
  const actions = useActions("claimants");
  const show = useShow();
  const { profile, role } = usePaneState(({ settings }) => settings);
  const { toAsk, toDraft, unfinished, lastQuery, isAskedThisMonth } = summary;
  const isAwaited = lastQuery?.isAnswered === false;
  const isSample = usePaneState(({ settings }) => hasSample(settings));
  const canAsk = toAsk > 0 && profile !== undefined;
  const isQueryNext = toDraft === 0 && canAsk && !isAskedThisMonth;
  const unsent = useMadeFiles(isQuery).filter(awaitsSending);
  const todo = useActions("todo");
  const importing = useActions("import");
  const notAsked = useItemCount(["not-asked"]);
  const isStuck = notAsked > 0 && toDraft + unsent.length === 0 && !isQueryNext && !isAwaited;
  const isResponseNext = isAwaited && unsent.length === 0 && toDraft === 0 && !isQueryNext;
  return (
    <>
      {toDraft > 0 && (
        <MainButton onClick={() => actions.choose(undefined)}>
          Draft {count(toDraft, "report")}
        </MainButton>
      )}
      {toDraft === 0 && unfinished > 0 && (
        <Action onClick={() => actions.choose(undefined)}>
          Finish {count(unfinished, "draft")}
        </Action>
      )}
      <Section title="Ask CMS">
        <Hint>
          {toAsk === 0
            ? "There is nobody to ask about."
            : `CMS answers one query a month. The next one asks about ${count(toAsk, "claimant")}${lastQuery ? ", since people join Medicare as time passes" : ""}.`}
          {lastQuery &&
            ` Your query of ${dashed(lastQuery.date)} ${isAwaited ? "has no response yet" : "was answered"}.`}
        </Hint>
        {canAsk && <LastFile of={isQuery} />}
        {toAsk > 0 && !profile && (
          <>
            <Hint>
              A query needs an RRE ID.{role === "receiver" && " Usually each fund asks for itself."}
            </Hint>
            <Action onClick={() => show("profile")}>Fill in your profile</Action>
          </>
        )}
        {isQueryNext && (
          <MainButton onClick={() => actions.makeQuery()}>Make this month's query</MainButton>
        )}
        {isResponseNext && isSample && (
          <MainButton onClick={() => actions.loadSampleResponse()}>
            Load a sample response
          </MainButton>
        )}
        {isStuck && (profile || role === "receiver") && (
          <MainButton onClick={() => todo.settle("not-asked")}>
            Say why {count(notAsked, "claimant")} can wait
          </MainButton>
        )}
        <UnsentFiles of={isQuery} />
        {toDraft === 0 && !isQueryNext && <MarkAsSent files={unsent} />}
        <Row>
          {lastQuery && (
            <FilePicker
              multiple
              primary={isResponseNext && !isSample}
              onFiles={(files) => importing.takeFiles(files)}
            >
              Load CMS's answers
            </FilePicker>
          )}
          {canAsk && !isQueryNext && (
            <Action onClick={() => actions.makeQuery()}>Make a query</Action>
          )}
        </Row>
      </Section>
    </>
  );
}

function OtherAnswers(): ReactElement {
  return (
    <More title="Load a list instead">
      <Hint>
        A list from your vendor or from CMS's website needs the columns Claim Number and On Medicare
        (yes or no). A list of closed claims needs Claim Number and Status. Drop it on this pane, or
        choose it under Import.
      </Hint>
    </More>
  );
}

function Selected(): ReactElement {
  const actions = useActions("claimants");
  return (
    <More title="Mark or draft by hand">
      <Hint>
        Select rows on the Claimants or A records sheet. A mark keeps your name and the day.
      </Hint>
      <Row>
        <Action onClick={() => actions.markSelected({ medicare: "yes" })}>On Medicare</Action>
        <Action onClick={() => actions.markSelected({ medicare: "no" })}>Not on Medicare</Action>
        <Action onClick={() => actions.markSelected({ isClosed: true })}>Closed</Action>
        <Action onClick={() => actions.markSelected({ isClosed: false })}>Open again</Action>
        <Action onClick={() => actions.chooseSelected()}>Draft their reports</Action>
      </Row>
    </More>
  );
}

function Coverages(): ReactElement {
  const actions = useActions("claimants");
  const notInjury = usePaneState(({ settings }) => settings.notInjuryCoverages);
  const coverages = useAnswer(({ claimants }) => claimants.coverages()) ?? [];
  return (
    <More title="Coverages that are not injuries">
      <Hint>A claimant who has only checked coverages is not asked about.</Hint>
      <div>
        {coverages.map(({ code, meaning }) => (
          <div key={code}>
            <Checkbox
              label={`${code} ${meaning}`}
              checked={notInjury.includes(code)}
              onChange={(_, { checked }) => void actions.markCoverage(code, checked === true)}
            />
          </div>
        ))}
      </div>
    </More>
  );
}
