import type { ComponentType } from "react";
import { auditScreens } from "./audit/screens";
import { bulkScreens } from "./bulk/screens";
import { checkScreens } from "./check/screens";
import { claimantsScreens } from "./claimants/screens";
import { exportScreens } from "./export/screens";
import { fillScreens } from "./fill/screens";
import { historyScreens } from "./history/screens";
import { homeScreens } from "./home/screens";
import { importScreens } from "./import/screens";
import { quarterScreens } from "./quarter/screens";
import { recordsScreens } from "./records/screens";
import { reportScreens } from "./report/screens";
import { reviewScreens } from "./review/screens";
import { selfTestScreens } from "./self-test/screens";

export interface Screen {
  readonly Content: ComponentType;
  /** What the workbook must hold for the screen to be of use: reports, or any records. */
  readonly needs?: "reports" | "records";
  /** The step that it belongs to, if it is not a step itself. */
  readonly step?: string;
}

export const SCREENS = {
  ...importScreens,
  ...historyScreens,
  ...fillScreens,
  ...reviewScreens,
  ...claimantsScreens,
  ...checkScreens,
  ...bulkScreens,
  ...reportScreens,
  ...exportScreens,
  ...quarterScreens,
  ...auditScreens,
  ...recordsScreens,
  ...selfTestScreens,
  ...homeScreens,
};

export type View = keyof typeof SCREENS;
