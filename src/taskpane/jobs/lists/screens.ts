import type { Screen } from "../screens";
import { FromSpreadsheet, ListOfChanges } from "./Spreadsheet";

export const listsScreens: Record<"fromSpreadsheet" | "listOfChanges", Screen> = {
  fromSpreadsheet: { Content: FromSpreadsheet, step: "import" },
  listOfChanges: { Content: ListOfChanges, step: "check" },
};
