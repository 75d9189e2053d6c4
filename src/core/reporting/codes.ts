export const REPORTING_CODES = {
  M50: "Two reports have the same person, date of incident, plan type, ORM Indicator and policy number. CMS would keep only one of them. It is only a warning where a new report has the person, claim and plan type of one that you have reported.",
  M51: "A 2010 record goes to CMS in today's layout, which has no room for its injury description or product fields.",
  M52: "CMS holds a report that is no longer among yours. It is deleted only when you ask for that. The same applies to an auxiliary record that may be among the records that could not be read.",
  M53: "A line of the list of chosen claims matches no report, matches several claims, or has a claim but is above the headings.",
  M54: "The earlier submissions and responses do not show what CMS holds: one is missing or withdrawn, belongs to another RRE ID, or is dated after the new file.",
  M55: "A report without ORM has a TPOC total of $750 or less. CMS accepts it but does not require it.",
  M56: "CMS rejected the last record of a report, and the report has not been corrected since.",
  M57: "A TPOC or an end of ORM is over 135 days old, so CMS will flag it as late.",
  M58: "CMS returned a Medicare ID that the report does not have.",
  M59: "A later M batch replaces or deletes this record, so it is not used.",
} as const;
