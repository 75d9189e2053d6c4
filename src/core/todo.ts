/** The files that something left undone can hold up. */
export type BlockedFile = "cms" | "dump" | "batch";

/**
 * Most urgent first. `first`: other work builds on it. `late`: CMS should have something, and does
 * not. `due`: settle it before the next file. `file`: making and sending that file. `later`: the
 * next file need not wait for it.
 */
export const URGENCIES = ["first", "late", "due", "file", "later"] as const;
export type Urgency = (typeof URGENCIES)[number];

interface KindOfItem<Screen> {
  /** Heads the items of this kind in the list. */
  readonly title: string;
  readonly urgency: Urgency;
  /** What settles them, as a button says it. */
  readonly action: string;
  /** The pane's screen for that. `items` is the plain list, where each can be opened or decided. */
  readonly screen: Screen;
  /** The reasons that a decision is offered. Without any, only doing the work settles an item. */
  readonly reasons?: readonly string[];
}

// These reasons also keep a claim out of the files. Workbooks store them as they are worded.
export const NOT_COVERED = "Not a covered claim";
export const NOT_OURS = [NOT_COVERED, "Handled by our vendor"];

/** Within one urgency, the list keeps this order. */
export const TODO_KINDS = {
  "cannot-tell": {
    title: "Part of this list is unknown",
    urgency: "first",
    action: "See what is in the way",
    screen: "items",
  },
  "import-waiting": {
    title: "An import waits for you",
    urgency: "first",
    action: "Finish the import",
    screen: "import",
  },
  "no-files": {
    title: "Files to import",
    urgency: "first",
    action: "Import the files",
    screen: "import",
  },
  // A corrected name may be what keeps a report with its claimant, so these come before matching.
  "proposed-edit": {
    title: "Proposed edits",
    urgency: "first",
    action: "Look at the proposed edits",
    screen: "proposals",
    reasons: ["The report is right as it is"],
  },
  "not-matched": {
    title: "Reports to match",
    urgency: "first",
    action: "Match the reports to claims",
    screen: "fill",
  },
  "near-match": {
    title: "Near matches to confirm",
    urgency: "first",
    action: "Confirm the near matches",
    screen: "nearMatches",
  },
  "to-review": {
    title: "Reports to review",
    urgency: "first",
    action: "Review the reports",
    screen: "review",
  },
  "no-claim": {
    title: "Reports that match no claim",
    urgency: "first",
    action: "Look at the unmatched reports",
    screen: "leftovers",
    reasons: ["A closed claim", "Asked the insurer"],
  },
  "not-applied": {
    title: "Rows of a list that were not applied",
    urgency: "first",
    action: "See the rows that were not applied",
    screen: "items",
    reasons: ["The change was made another way", "The row is wrong", "Not one of our claims"],
  },
  "no-profile": {
    title: "Your profile for CMS",
    urgency: "first",
    action: "Fill in your profile",
    screen: "profile",
  },
  "first-day": {
    title: "Your first day",
    urgency: "first",
    action: "Give your first day",
    screen: "profile",
    reasons: ["The date is right"],
  },
  "no-address": {
    title: "Your mailing address",
    urgency: "first",
    action: "Give your mailing address",
    screen: "profile",
    reasons: ["CMS has our TIN reference file"],
  },
  "not-taken-over": {
    title: "Reports that are neither taken over nor left out",
    urgency: "first",
    action: "Take over the claims",
    screen: "setUp",
    reasons: ["Someone else pays and reports it", ...NOT_OURS],
  },
  "out-of-step": {
    title: "CMS holds nothing, or an old version",
    urgency: "late",
    action: "See what CMS holds",
    screen: "items",
    reasons: ["The person is right as sent", "Reported to our EDI representative", ...NOT_OURS],
  },
  rejected: {
    title: "Rejected by CMS",
    urgency: "late",
    action: "See the rejected reports",
    screen: "items",
    reasons: ["Send it with the next file", ...NOT_OURS],
  },
  "no-answer": {
    title: "Files that CMS has not answered",
    urgency: "late",
    action: "Load CMS's response",
    screen: "answers",
    reasons: ["Reported to our EDI representative"],
  },
  "several-matches": {
    title: "CMS found several people",
    urgency: "late",
    action: "Add the full SSN or Medicare ID",
    screen: "items",
    reasons: ["SSN requested", ...NOT_OURS],
  },
  "no-report": {
    title: "On Medicare, with no report",
    urgency: "late",
    action: "Draft their reports",
    screen: "drafts",
    reasons: ["No ORM and no settlement", ...NOT_OURS],
  },
  "unfinished-draft": {
    title: "Drafts to finish",
    urgency: "late",
    action: "Finish the drafts",
    screen: "drafts",
    reasons: ["Asked the adjuster"],
  },
  errors: {
    title: "Errors",
    urgency: "due",
    action: "Correct the errors",
    screen: "check",
  },
  "soft-error": {
    title: "Accepted, with an error to correct",
    urgency: "due",
    action: "Correct what CMS flagged",
    screen: "items",
    reasons: ["The value is right", "The value was requested"],
  },
  missing: {
    title: "Accepted reports that are gone",
    urgency: "due",
    action: "Decide on the missing reports",
    screen: "quarter",
    reasons: ["It stays at CMS"],
  },
  "not-ours-at-cms": {
    title: "Reports at CMS that are not yours",
    urgency: "due",
    action: "Say whether they stay at CMS",
    screen: "items",
    reasons: ["It stays at CMS"],
  },
  "msa-unknown": {
    title: "Settlements with no word on an MSA",
    urgency: "due",
    action: "Say whether there was an MSA",
    screen: "items",
    reasons: ["There was no MSA"],
  },
  "medicare-id": {
    title: "Medicare IDs from CMS",
    urgency: "due",
    action: "Look at the Medicare IDs",
    screen: "answers",
    reasons: ["Our ID is right", "CMS matched another person"],
  },
  "closed-with-orm": {
    title: "Closed claims with open ORM",
    urgency: "due",
    action: "Say whether ORM has ended",
    screen: "items",
    reasons: ["ORM goes on"],
  },
  "closed-unsettled": {
    title: "Closed claims with no settlement",
    urgency: "due",
    action: "Say whether there was a settlement",
    screen: "items",
    reasons: ["Closed with no settlement"],
  },
  "wrongly-held": {
    title: "Reports that a fund holds and should not",
    urgency: "due",
    action: "Decide what the funds are sent",
    screen: "export",
    reasons: ["The fund keeps it", "Told the fund ourselves"],
  },
  warnings: {
    title: "Warnings",
    urgency: "due",
    action: "Look at the warnings",
    screen: "items",
    reasons: ["Checked, and it is right", "The value was requested", "It cannot be found out"],
  },
  "not-sent": {
    title: "Files that are not marked as sent",
    urgency: "file",
    action: "Send the files",
    screen: "files",
  },
  "batch-due": {
    title: "Reports that the funds do not have yet",
    urgency: "file",
    action: "Export the M files",
    screen: "export",
    reasons: ["They go in a later batch"],
  },
  "cms-due": {
    title: "Records that are due to CMS",
    urgency: "file",
    action: "Make the file for CMS",
    screen: "quarter",
  },
  "dump-due": {
    title: "January's dump",
    urgency: "file",
    action: "Make January's dump",
    screen: "dump",
    reasons: ["Sent from another system", "The receiver needs none"],
  },
  "quarter-week": {
    title: "Records that wait for your next file",
    urgency: "later",
    action: "See what waits for your next file",
    screen: "quarter",
    reasons: ["They go with the next file"],
  },
  "not-asked": {
    title: "Claimants to ask CMS about",
    urgency: "later",
    action: "Ask CMS who is on Medicare",
    screen: "claimants",
    reasons: ["The fund will ask", ...NOT_OURS],
  },
  "no-identifier": {
    title: "Claimants with too little to ask CMS",
    urgency: "later",
    action: "See who needs an SSN",
    screen: "items",
    reasons: ["SSN requested", "The claimant refused in writing", ...NOT_OURS],
  },
  "no-a-files": {
    title: "A files for the check of the dumps",
    urgency: "first",
    action: "Add the A files",
    screen: "auditFiles",
  },
  "unreadable-file": {
    title: "Files that could not be checked",
    urgency: "due",
    action: "Look at the files that were not checked",
    screen: "auditFiles",
    reasons: ["It is not a dump", "Asked the sender for it again"],
  },
  "findings-not-sent": {
    title: "Findings to send to the funds",
    urgency: "file",
    action: "Send the findings",
    screen: "auditSend",
    reasons: ["Told the fund ourselves"],
  },
  "fund-to-answer": {
    title: "Funds that owe a dump or an answer",
    urgency: "later",
    action: "See what the funds owe",
    screen: "items",
    reasons: ["Asked the fund, and waiting", "The fund has answered", "The fund has no reports"],
  },
  "questions-not-sent": {
    title: "Spot-check questions to send",
    urgency: "file",
    action: "Send the findings",
    screen: "auditSend",
    reasons: ["Asked the fund ourselves"],
  },
} as const satisfies Record<string, KindOfItem<string>>;

export type TodoKind = keyof typeof TODO_KINDS;
export type TodoScreen = (typeof TODO_KINDS)[TodoKind]["screen"] | "spotCheck";

export function aboutKind(kind: TodoKind): KindOfItem<TodoScreen> {
  return TODO_KINDS[kind];
}

/** Names a claimant without naming the person. */
export interface ClaimNames {
  readonly naic: string;
  readonly insolventClaimNumber: string;
  readonly claimantNumber: string;
}

/** One thing that waits for a person. Its names are empty where it is about no one claim. */
export interface TodoItem extends ClaimNames {
  readonly kind: TodoKind;
  /** A sentence that says what is wrong and what to do. It holds no SSN or Medicare ID. */
  readonly message: string;
  /** The id of the report's row on the detail sheet. */
  readonly rowId?: number;
  /** The key of the field to go to, on that row or its auxiliary. */
  readonly field?: string;
  /** Tells items of one kind on one row or claim apart, or names a file or a fund. No person's data. */
  readonly about: string;
  /** Sorts the items of one kind for the user, such as warnings by their rule. */
  readonly topic: string;
  /** What a decision on it rests on: it reopens when this text changes. Only a checksum is kept. */
  readonly facts: string;
  readonly blocks: readonly BlockedFile[];
  readonly urgency: Urgency;
  readonly screen: TodoScreen;
  /** How many reports or records it stands for. */
  readonly count: number;
}

type ItemDetails = Partial<Omit<TodoItem, "kind" | "message" | keyof ClaimNames>> & {
  readonly claim?: ClaimNames;
};

/** An item blocks nothing, and has its kind's urgency and screen, unless `details` say otherwise. */
export function todoItem(kind: TodoKind, message: string, details: ItemDetails = {}): TodoItem {
  const {
    claim,
    rowId,
    field,
    about = "",
    topic = "",
    facts = "",
    blocks = [],
    count = 1,
  } = details;
  return {
    kind,
    message,
    naic: claim?.naic ?? "",
    insolventClaimNumber: claim?.insolventClaimNumber ?? "",
    claimantNumber: claim?.claimantNumber ?? "",
    rowId,
    field,
    about,
    topic,
    facts,
    blocks,
    urgency: details.urgency ?? TODO_KINDS[kind].urgency,
    screen: details.screen ?? TODO_KINDS[kind].screen,
    count,
  };
}
