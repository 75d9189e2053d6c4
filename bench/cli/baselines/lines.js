// Only reads the file and splits it into lines.
const { readFileSync } = require("node:fs");

const [file] = process.argv.slice(2);
console.log(readFileSync(file, "latin1").split("\r\n").length);
