export const JOB_CODES = {
  M60: "One file would hold the reports of several companies, addressees or senders.",
  M61: "A report's file has a different sender or addressee than its A records give, or they give none.",
  M62: "The file's sender and addressee are the same location.",
  M63: "The file's sender or addressee is not known.",
  M64: "A record for CMS is in the 2010 layout, which CMS no longer accepts.",
  M65: "An update or a delete goes to CMS under an RRE ID that may never have added the report.",
  M66: "A delete is sent to CMS as an add, which brings the deleted report back.",
  M67: "A row directly under a table of the workbook is not part of it, and is not exported.",
} as const;
