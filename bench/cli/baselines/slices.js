// Slices and trims every field of every line, and keeps nothing but the sum of their lengths.
const { readFileSync } = require("node:fs");

const [file, layoutsFile] = process.argv.slice(2);
const { auxiliaryId, detail, auxiliary } = JSON.parse(readFileSync(layoutsFile, "utf8"));

let characters = 0;
for (const line of readFileSync(file, "latin1").split("\r\n")) {
  for (const { from, to } of line.startsWith(auxiliaryId) ? auxiliary : detail) {
    characters += line.slice(from, to).trim().length;
  }
}
console.log(characters);
