import * as z from "zod/mini";
import { defineCommand } from "../command";
import { EXIT } from "../host";
import * as option from "../option";
import { writeSite } from "../site";

export const site = defineCommand({
  name: "site",
  summary: "write the add-in's web site and its manifest",
  examples: ["udsm site --url https://addins.example.org/udsm --out udsm-site"],
  options: {
    url: option.required(
      option.value("url", "the HTTPS address at which the folder will be served", z.string()),
    ),
    out: option.out("the folder for the site", "dir"),
  },
  run({ terminal }, _paths, options) {
    const { manifest, taskpane } = writeSite(options);
    terminal.print(`Wrote the site to ${options.out}. Serve it so that this address opens:`);
    terminal.print(`  ${taskpane}`);
    terminal.print(
      `Then give Excel ${manifest}. The page install.html, beside that one, says how.`,
    );
    return Promise.resolve(EXIT.done);
  },
});
