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

export const auditScreens: Record<AuditView, Screen> = {
  auditFiles: { Content: AuditFiles, step: "import" },
  auditFunds: { Content: Funds },
  auditFund: { Content: Fund, step: "auditFunds" },
  auditSend: { Content: Send },
  spotCheck: { Content: SpotCheck },
  compare: { Content: Compare },
  summary: { Content: Summary, needs: "reports" },
};
