export const JOB_CODES = {
  M60: "One file would hold the reports of several companies, addressees or senders.",
  M61: "The A records name another sender or addressee for a report than its file has, or none.",
  M62: "The file's sender and addressee are the same location.",
  M63: "Nothing says who sends the file, or who receives it.",
  M64: "A record for CMS is in the layout of 2010, which CMS no longer takes.",
  M65: "An update or a delete goes to CMS under an RRE ID that may never have added the report.",
  M66: "A delete is sent to CMS as an add, which brings the deleted report back.",
  M67: "A row directly under a table of the workbook is not part of it, and is not exported.",
} as const;
