import type { ComponentType } from "react";
import { AuditFiles } from "./audit/AuditFiles";
import { Compare } from "./audit/Compare";
import { Fund } from "./audit/Fund";
import { Funds } from "./audit/Funds";
import { SendFindings } from "./audit/Send";
import { SpotCheck } from "./audit/SpotCheck";
import { Summary } from "./audit/Summary";
import { ChangeMany } from "./bulk/ChangeMany";
import { CheckStep } from "./check/CheckStep";
import { Claimants } from "./claimants/Claimants";
import { Drafts } from "./claimants/Drafts";
import { ExportStep } from "./export/ExportStep";
import { FilesScreen } from "./export/MadeFiles";
import { FillStep } from "./fill/FillStep";
import { HistoryScreen } from "./history/HistoryScreen";
import { Leftovers } from "./history/Leftovers";
import { ProposedEdits } from "./history/ProposedEdits";
import { Home } from "./home/Home";
import { ImportStep } from "./import/ImportStep";
import { Answers } from "./quarter/Answers";
import { Deadlines } from "./quarter/Deadlines";
import { Dump } from "./quarter/Dump";
import { ProfileForm } from "./quarter/ProfileForm";
import { Send } from "./quarter/Send";
import { SetUp } from "./quarter/SetUp";
import { Records } from "./records/Records";
import { Find } from "./report/Find";
import { ReportScreen } from "./report/ReportScreen";
import { Choices } from "./review/Choices";
import { NearMatches } from "./review/NearMatches";
import { Review } from "./review/Review";
import { SelfTest } from "./self-test/SelfTest";
import { Decisions } from "./todo/Decisions";
import { Items } from "./todo/Items";

export interface Screen {
  readonly Content: ComponentType;
  /** What the workbook must hold for the screen to be of use: reports, or any records. */
  readonly needs?: "reports" | "records";
  /** The step that it belongs to, if it is not a step itself. */
  readonly step?: string;
}

/** Keeps the names as a type, without the types of the components, which refer back to them. */
const byName = <Name extends string>(screens: Record<Name, Screen>): Record<Name, Screen> =>
  screens;

export const SCREENS = byName({
  import: { Content: ImportStep },
  history: { Content: HistoryScreen, step: "import" },
  proposals: { Content: ProposedEdits, needs: "reports", step: "import" },
  leftovers: { Content: Leftovers, needs: "reports", step: "fill" },
  fill: { Content: FillStep, needs: "records" },
  nearMatches: { Content: NearMatches, needs: "reports", step: "fill" },
  review: { Content: Review, needs: "reports", step: "fill" },
  choices: { Content: Choices, needs: "reports", step: "fill" },
  claimants: { Content: Claimants, needs: "records", step: "quarter" },
  drafts: { Content: Drafts, needs: "records", step: "quarter" },
  check: { Content: CheckStep, needs: "records" },
  bulk: { Content: ChangeMany, needs: "records", step: "check" },
  report: { Content: ReportScreen, needs: "reports" },
  find: { Content: Find, needs: "records" },
  export: { Content: ExportStep, needs: "records" },
  files: { Content: FilesScreen, step: "export" },
  setUp: { Content: SetUp },
  profile: { Content: ProfileForm, step: "setUp" },
  quarter: { Content: Send, needs: "reports" },
  answers: { Content: Answers, needs: "reports", step: "quarter" },
  deadlines: { Content: Deadlines, needs: "reports", step: "quarter" },
  dump: { Content: Dump, needs: "reports" },
  auditFiles: { Content: AuditFiles, step: "import" },
  auditFunds: { Content: Funds },
  auditFund: { Content: Fund, step: "auditFunds" },
  auditSend: { Content: SendFindings },
  spotCheck: { Content: SpotCheck },
  compare: { Content: Compare },
  summary: { Content: Summary, needs: "reports" },
  records: { Content: Records },
  selfTest: { Content: SelfTest },
  home: { Content: Home },
  items: { Content: Items },
  decisions: { Content: Decisions },
});

export type View = keyof typeof SCREENS;
