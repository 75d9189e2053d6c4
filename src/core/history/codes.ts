export const HISTORY_CODES = {
  M40: "An update or a delete matches no earlier report.",
  M41: "A delete was sent under a different RRE ID than the report's last add or update, so the report stays.",
  M42: "A delete has errors and no answer from CMS. CMS would have rejected it, so the report stays.",
  M43: "An update or a delete spells the policy number differently from the report that it was applied to.",
  M44: "Two reports on different claims, or of different people, have the same key at CMS.",
  M45: "Two reports on one claim differ in only one field of CMS's key, and one may be a correction of the other.",
  M46: "CMS rejected the report, and has accepted no version of it.",
  M47: "An answer in a response file matches no record that was sent, or matches several.",
  M48: "CMS returned a Medicare ID that differs from the report's.",
} as const;
