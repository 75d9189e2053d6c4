// Loaded into each measured process, which then tells on descriptor 3 what it used.
const { writeSync } = require("node:fs");

process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));
