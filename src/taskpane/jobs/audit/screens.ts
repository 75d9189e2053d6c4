import type { Screen } from "../screens";
import { AuditFiles } from "./AuditFiles";
import { Compare } from "./Compare";
import { Fund } from "./Fund";
import { Funds } from "./Funds";
import { Send } from "./Send";
import { SpotCheck } from "./SpotCheck";
import { Summary } from "./Summary";

type AuditView =
  "auditFiles" | "auditFunds" | "auditFund" | "auditSend" | "spotCheck" | "compare" | "summary";

const takeFiles: Screen["takeFiles"] = (jobs, files) => jobs.audit.files.take(files);

export const auditScreens: Record<AuditView, Screen> = {
  auditFiles: { Content: AuditFiles, takeFiles },
  auditFunds: { Content: Funds, takeFiles },
  auditFund: { Content: Fund, step: "auditFunds", takeFiles },
  auditSend: { Content: Send, takeFiles },
  spotCheck: { Content: SpotCheck, takeFiles },
  compare: { Content: Compare, takeFiles: (jobs, files) => jobs.audit.compare.take(files) },
  summary: { Content: Summary, needs: "reports" },
};
