/*
 * What a programmer would write in place of `udsm convert`: a fixed-width library, a schema of the
 * main fields, and a Map from claim number and SSN to the claimant.
 *
 * node peer.js LAYOUTS.json OUT CMS-FILE A-FILE...
 */
const fs = require("node:fs");
const readline = require("node:readline");
const { Parser, Stringifier } = require("@evologi/fixed-width");
const { z } = require("zod");

const [layoutsFile, out, cmsFile, ...aFiles] = process.argv.slice(2);
const layouts = JSON.parse(fs.readFileSync(layoutsFile, "utf8"));
const FORM = { encoding: "latin1", eol: "\r\n", trim: "right" };

const date = z.string().regex(/^\d{8}$/);
const MAIN_FIELDS = z.object({
  dcn: z.string().min(1),
  action: z.enum(["0", "1", "2", "3"]),
  ssn: z.string().regex(/^(\d{9})?$/),
  lastName: z.string().min(1),
  firstName: z.string().min(1),
  gender: z.enum(["0", "1", "2"]),
  birthDate: date,
  cmsIncidentDate: date,
  diagnosis1: z.string().min(3),
  planType: z.enum(["D", "E", "L"]),
  policyNumber: z.string().min(1),
  claimNumber: z.string().min(1),
  orm: z.enum(["Y", "N"]),
});

function parserOf(fields) {
  const parser = new Parser({ ...FORM, fields });
  return (line) => [...parser.write(line + FORM.eol)][0];
}

function writerOf(fields) {
  const writer = new Stringifier({ ...FORM, fields: [...layouts.prefix, ...fields] });
  return (row) => writer.write(row);
}

const linesOf = (file) => readline.createInterface({ input: fs.createReadStream(file, "latin1") });

async function readClaimants() {
  const parse = parserOf(layouts.a);
  const claimants = new Map();
  for (const file of aFiles) {
    for await (const line of linesOf(file)) {
      if (!line.startsWith("A")) continue;
      const row = parse(line);
      const { naic, insolventClaimNumber, receiverClaimNumber, claimantNumber } = row;
      const prefix = { naic, insolventClaimNumber, receiverClaimNumber, claimantNumber };
      claimants.set(`${insolventClaimNumber} ${row.claimantId}`, prefix);
    }
  }
  return claimants;
}

async function main() {
  const claimants = await readClaimants();
  const [parseDetail, parseAuxiliary] = [layouts.detail, layouts.auxiliary].map(parserOf);
  const [writeDetail, writeAuxiliary] = [layouts.detail, layouts.auxiliary].map(writerOf);
  const output = fs.createWriteStream(out, "latin1");
  let prefix;
  for await (const line of linesOf(cmsFile)) {
    if (line.startsWith("NGCD")) {
      const row = parseDetail(line);
      const { claimNumber, ssn } = MAIN_FIELDS.parse(row);
      prefix = claimants.get(`${claimNumber} ${ssn}`);
      output.write(writeDetail(Object.assign(row, prefix)));
    } else if (line.startsWith("NGCE")) {
      output.write(writeAuxiliary(Object.assign(parseAuxiliary(line), prefix)));
    }
  }
  output.end();
}

void main();
