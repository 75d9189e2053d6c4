import type { Remark } from "../history/answer";
import { explainCode, explainFlag } from "../rules";
import { namesOf, type Names } from "./names";
import type { CurrentReport, Quarter } from "./quarter";
import type { SentRecord } from "./sent";
import { recordThatCounts } from "./standing";

/** One thing that CMS objected to, and what to do about it. */
export interface WorkItem extends Remark {
  readonly kind: "rejection" | "flag";
  readonly nextStep: string;
  readonly names: Names;
  readonly sent: SentRecord;
  /** The report of today, unless its row is gone. */
  readonly current?: CurrentReport;
}

const UNKNOWN = {
  summary: "udsm does not know this code.",
  nextStep:
    "Look it up in chapter V of CMS's NGHP User Guide, or ask your EDI representative at CMS.",
};

const SEVERAL_MATCHES = {
  summary: "Several Medicare beneficiaries match this person, so CMS did not accept the report.",
  nextStep: "Enter the person's Medicare ID or full SSN. The report is then sent again.",
  field: "medicareId",
};

/** The rejections that have not been sent again, and then the flags of the last answered file. */
export function workListOf({ reports, leftAtCms }: Quarter): WorkItem[] {
  const answered = [
    ...reports.flatMap((entry) => {
      const sent = recordThatCounts(entry);
      return sent?.answer ? { sent, current: entry.item } : [];
    }),
    ...leftAtCms.flatMap(({ filing: { last }, relative }) =>
      last.action === "delete" && last.answer ? { sent: last, current: relative } : [],
    ),
  ];
  const lastTurn = answered.reduce((turn, { sent }) => Math.max(turn, sent.turn), -1);
  const items = (kind: WorkItem["kind"], remarksOn: typeof rejectionsOf): WorkItem[] =>
    answered.flatMap(({ sent, current }) =>
      remarksOn(sent).map((remark) => {
        const names = namesOf(current?.report ?? sent.version.report());
        return { ...remark, kind, names, sent, current };
      }),
    );
  return [
    ...items("rejection", rejectionsOf),
    ...items("flag", (sent) => (sent.turn === lastTurn ? flagsOf(sent) : [])),
  ];
}

type Explained = Remark & { nextStep: string };

function rejectionsOf({ outcome, answer }: SentRecord): Explained[] {
  if (answer?.disposition.code === "DP") return [{ code: "DP", ...SEVERAL_MATCHES }];
  if (outcome !== "rejected" || !answer) return [];
  const codes = answer.errors.length > 0 ? answer.errors : [answer.disposition];
  return codes.map(({ code }) => ({ code, ...(explainCode(code, "current") ?? UNKNOWN) }));
}

function flagsOf({ answer, version }: SentRecord): Explained[] {
  return (answer?.complianceFlags ?? []).map(({ code }) => ({
    code: `Flag ${code}`,
    ...(explainFlag(code, version.report()) ?? UNKNOWN),
  }));
}
