import type { Settings } from "../../core/book/settings";
import type { Services } from "../services";

const MOST_OFFERED = 4;

/** The people whom the workbook has seen, the latest first. */
function knownNames({ userName, files, decisions }: Settings): string[] {
  const names = [...decisions.map(({ made }) => made.by), ...files.map(({ by }) => by), userName];
  return [...new Set(names.filter(Boolean).reverse())].slice(0, MOST_OFFERED);
}

/** To be called within a task. False where the user cancels. */
export async function askUserName(
  services: Pick<Services, "store" | "settings" | "notices">,
): Promise<boolean> {
  const { store, settings, notices } = services;
  const choices = knownNames(settings.current);
  const userName = await notices.ask({
    title: "Who are you?",
    text: "udsm keeps your name in this workbook, with each file and each decision of yours.",
    choices,
    ownWords: choices.length > 0 ? "Someone else" : "Your name",
  });
  if (!userName) return false;
  store.setState({ userName });
  await settings.adopt({ ...settings.current, userName });
  return true;
}
