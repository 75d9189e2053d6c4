import { createHash } from "node:crypto";
import { bytesSource } from "../../src/core/source";
import { readGrids } from "../../src/core/lists";
import { people, person, submission } from "../builders/estate";
import { DETAIL, fileOf, inPane, linesOf, samples } from "./pane-driver";

const [dump] = samples("m");
const records = linesOf(dump).slice(1, -1);
const reports = records.filter((line) => line.includes("NGCD")).length;

test("splits an estate into one file per fund, which together hold exactly its records", () =>
  inPane(async (me, app) => {
    const list = [person(0), person(1, {}, { fileLocationState: "IL" }), person(2)];
    const lines = list.map(({ prefix, detail }) => prefix + detail);
    await me.choose([
      fileOf(
        "a.txt",
        list.map(({ a }) => a),
      ),
      fileOf("m.txt", lines),
    ]);
    await me.job("Split by fund");
    await me.click("Make the files");
    const share = async (fund) =>
      linesOf(await app.download(() => app.pane.getByRole("link", { name: fund }).click()));
    expect(await share("IN10")).toEqual([lines[0], lines[2]]);
    expect(await share("IL10")).toEqual([lines[1]]);
  }));

test("turns M records back into a Section 111 file", () =>
  inPane(async (me, { pane }) => {
    await me.choose([dump]);
    await me.job("Back to Section 111");
    await pane.getByLabel("RRE ID").fill("54321");
    await pane.getByLabel("Submission date").fill("2025-02-03");
    const file = await me.download("Make the Section 111 file");
    expect(linesOf(file)).toEqual(
      submission(
        "20250203",
        records.map((line) => line.slice(71)),
      ),
    );
  }));
