import { destinationsOf, type ImportRoute } from "../../../core/book/import/destination";
import { listed } from "../../../core/words";
import type { Services } from "../../services";
import { workflowOf } from "../workflows";
import type { ImportOptions } from "./actions";

const A_DUMP = "A fund sent it to me, and I want to check it";
const OUR_OWN = "These are my own reports";

/** To be called within a task. Sends each of any files to the job that it is for. */
export async function routeFiles(services: Services, files: readonly File[]): Promise<void> {
  const { engine, store, settings, edits, notices, jobs } = services;
  const kinds = await engine.import.kindsOf(files);
  const work = workflowOf(store.getState());
  const { reports = 0, aRows = 0 } = store.getState().overview ?? {};
  const situation = {
    isFund: settings.current.role === "fund" || (work === "fund" && reports === 0),
    isAuditing: work === "audit",
    hasReports: reports > 0,
    isComparing: store.getState().view === "compare",
  };
  let destinations = destinationsOf(kinds, situation);
  const goingTo = (place: ImportRoute): File[] => files.filter((_, i) => destinations[i] === place);
  const namesOf = (some: readonly File[]): string =>
    listed(
      some.map(({ name }) => name),
      "and",
    );

  if (destinations.includes("archive")) return jobs.archive.rebuild(files);
  if (destinations.includes("unsure")) {
    const answer = await notices.ask({
      title: "Whose reports are these?",
      text: `${namesOf(files.filter((_, i) => destinations[i] === "unsure" && kinds[i]?.endsWith("dump")))} seems to come from a guaranty fund. udsm keeps a fund's dump apart from your own reports.`,
      choices: [A_DUMP, OUR_OWN],
      isOpen: true,
    });
    if (!answer) return notices.add("info", "Nothing was imported.");
    destinations = destinations.map((each) =>
      each !== "unsure" ? each : answer === A_DUMP ? "audit" : "rows",
    );
    situation.isFund ||= answer === OUR_OWN && reports === 0;
  }
  if (situation.isFund && settings.current.role !== "fund" && reports + aRows === 0) {
    await edits.save({ role: "fund" });
    store.setState({ workflow: "fund" });
  }

  const [audited, own, lists] = [goingTo("audit"), goingTo("rows"), goingTo("list")];
  if (audited.length > 0) {
    store.setState({ workflow: "audit" });
    await jobs.audit.files.addAndJudge(audited);
    const text = `${namesOf(audited)} went to the check of the funds' dumps, apart from your own reports.`;
    if (!situation.isAuditing) notices.add("info", text);
  }
  if (destinations.includes("earlier")) await jobs.audit.compare.addAndCompare(goingTo("earlier"));
  const { edition } = (store.getState().forms.import ?? {}) as ImportOptions;
  if (own.length > 0) await jobs.import.importFiles(own, { edition });
  if (destinations.includes("answers")) await jobs.claimants.takeResponses(goingTo("answers"));
  if (lists.length > 0) await jobs.lists.takeLists(lists);
}
