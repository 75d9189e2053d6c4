import type { Screen } from "../screens";
import { ExportStep } from "./ExportStep";
import { FilesScreen } from "./MadeFiles";

export const exportScreens: Record<"export" | "files", Screen> = {
  export: { Content: ExportStep, needs: "records" },
  files: { Content: FilesScreen, step: "export" },
};
