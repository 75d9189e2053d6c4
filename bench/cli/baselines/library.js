// Has @evologi/fixed-width parse the file as a stream, and keeps no row. It takes one layout.
const { createReadStream, readFileSync } = require("node:fs");
const { Parser } = require("@evologi/fixed-width");

const [file, layoutsFile] = process.argv.slice(2);
const { detail } = JSON.parse(readFileSync(layoutsFile, "utf8"));
const parser = new Parser({
  encoding: "latin1",
  eol: "\r\n",
  fields: detail.map(({ from, to }) => ({ width: to - from })),
});

let rows = 0;
const take = (parsed) => {
  for (const row of parsed) if (row[0]) rows++;
};
createReadStream(file)
  .on("data", (chunk) => take(parser.write(chunk)))
  .on("end", () => {
    take(parser.end());
    console.log(rows);
  });
