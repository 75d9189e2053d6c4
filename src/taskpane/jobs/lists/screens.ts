import type { Screen } from "../screens";
import { Spreadsheet } from "./Spreadsheet";

export const listsScreens: Record<"table", Screen> = {
  table: { Content: Spreadsheet, step: "import" },
};
