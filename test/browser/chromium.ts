export { openChromium as launchChromium } from "../../scripts/browser/chromium";
