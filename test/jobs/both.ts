import fs from "node:fs";
import { useOffice } from "../cli/office";
import { analyst, file } from "../taskpane/analyst";

export type Files = Record<string, string[]>;

const linesOf = (text: string) => text.split("\r\n").slice(0, -1);

/** The command and the pane, each with the same files before it. */
export function useBoth() {
  const office = useOffice();
  let me: Awaited<ReturnType<typeof analyst>>;
  let empty;
  beforeAll(async () => {
    me = await analyst();
    empty = me.excel.snapshot();
  });

  return {
    office,
    /** Gives the analyst, who has imported a row for each record. */
    async given(files: Files, { role = "receiver", fill = false } = {}) {
      for (const [name, lines] of Object.entries(files)) office.put(name, lines);
      await me.rewind(empty);
      me.asked.length = 0;
      await me.pane.jobs.import.keepEveryRecord(true);
      await me.import(...Object.entries(files).map(([name, lines]) => file(name, lines)));
      if (role === "fund") await me.pane.jobs.fill.setRole("fund");
      if (fill) await me.pane.jobs.fill.fill();
      await me.settle();
      return me;
    },
    /** Runs the call with --out, and gives what it wrote: by name for a folder, else under "". */
    async command(call: string, to: "file" | "folder" = "file") {
      fs.rmSync(office.at("out"), { recursive: true, force: true });
      if (to === "folder") fs.mkdirSync(office.at("out"));
      const result = await office.udsm(`${call} --out @out`);
      const names =
        to === "folder" ? office.list("out") : office.list().includes("out") ? [""] : [];
      const read = (name: string) => linesOf(office.read(name ? `out/${name}` : "out"));
      return { ...result, files: Object.fromEntries(names.map((name) => [name, read(name)])) };
    },
    /** The files that the pane offers, by name. */
    async offered(): Promise<Files> {
      const files = me.state.downloads?.files ?? [];
      return Object.fromEntries(
        await Promise.all(files.map(async ({ name }, i) => [name, await me.downloaded(i)])),
      );
    },
    /** The text of the pane's last question. */
    question() {
      const { title = "", text = "", details = [] } = me.asked.at(-1) ?? {};
      return [title, text, ...details].join("\n").trim();
    },
  };
}
