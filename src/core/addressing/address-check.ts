import { problemAt, type Problem } from "../problem";
import type { Location } from "../records";
import type { Route } from "../reports/locations";

/**
 * A company, sender and addressee as the A records give them, located at the first report that has
 * them.
 */
export interface Share extends Route, Location {
  readonly naic: string;
}

const FOR_EACH = "Write to a folder, to get one file for each.";

/** The first share for each value of `key`, leaving out those where it is not known. */
function distinct(shares: readonly Share[], key: "naic" | "from" | "to"): Share[] {
  const firsts = new Map<string, Share>();
  for (const share of shares)
    if (share[key] && !firsts.has(share[key])) firsts.set(share[key], share);
  return [...firsts.values()];
}

/** M60, for the shares that are in one file, under a header or not. */
export function checkOneFile(
  shares: readonly Share[],
  given: Partial<Route>,
  hasHeader: boolean,
): Problem[] {
  const severity = hasHeader ? "error" : "warning";
  const others = (
    key: "naic" | "from" | "to",
    text: (own: string, first: string) => string,
  ): Problem[] => {
    const [first, ...rest] = distinct(shares, key);
    return rest.map((share) => problemAt(share, severity, "M60", text(share[key], first![key])));
  };
  const limit = hasHeader
    ? `A UDS header can name only one. ${FOR_EACH}`
    : "Split the file before you send it, so that each gets only its own claimants.";
  const addressees = given.to
    ? []
    : others(
        "to",
        (own, first) =>
          `This report is for ${own}, and others in the same file are for ${first}. ${limit}`,
      );
  if (!hasHeader) return addressees;
  return [
    ...others(
      "naic",
      (own, first) =>
        `This report belongs to the company ${own}, and others in the same file to ${first}. ${limit}`,
    ),
    ...addressees,
    ...(given.from
      ? []
      : others(
          "from",
          (own, first) =>
            `This report comes from ${own}, and others in the same file from ${first}. ${limit}`,
        )),
  ];
}

/** M60 and M61, where the user named one addressee for all the files of a job. */
export function checkAddressee(shares: readonly Share[], to: string): Problem[] {
  const addressees = distinct(shares, "to");
  const others = addressees.filter((share) => share.to !== to);
  const says = (share: Share): string =>
    `According to the A records, this report of company ${share.naic} belongs to ${share.to}, but the file is addressed to ${to}.`;
  if (addressees.length === 1) {
    return others.map((share) =>
      problemAt(
        share,
        "warning",
        "M61",
        `${says(share)} Make sure that ${to} is allowed to receive it.`,
      ),
    );
  }
  const advice = "Leave out the addressee (To), to get one correctly addressed file for each.";
  return others.map((share) => problemAt(share, "error", "M60", `${says(share)} ${advice}`));
}

/** M61, where the user named one sender for claims that the A records give to several. */
export function checkSender(shares: readonly Share[], from: string): Problem[] {
  const senders = distinct(shares, "from");
  return (senders.length > 1 ? senders : [])
    .filter((share) => share.from !== from)
    .map((share) =>
      problemAt(
        share,
        "warning",
        "M61",
        `According to the A records, ${share.from} should send this report, but the file is from ${from}. Leave out the sender (From), to get one file for each.`,
      ),
    );
}

/** M62 and M63, for a header that is about to be written. */
export function checkRoute({ from, to }: Route, first: Location): Problem | undefined {
  if (from && to) {
    const message = `The file would go from ${from} to ${to}. Check the sender (From), and whether you send as the receiver or as a fund.`;
    return from === to ? problemAt(first, "error", "M62", message) : undefined;
  }
  const missing = [!from && "sender (From)", !to && "addressee (To)"]
    .filter(Boolean)
    .join(" and the ");
  const message = `No UDS header names the ${missing} for this report. Give the location yourself: a state and two digits, such as IN01.`;
  return problemAt(first, "error", "M63", message);
}
