import type { Page } from "playwright-core";

const REPORT_VIOLATIONS = `addEventListener("securitypolicyviolation", (event) =>
  reportFault("Content Security Policy: " + event.violatedDirective + " refused " + event.blockedURI))`;

export async function watchForFaults(
  page: Page,
  ownUrl: string,
): Promise<{ requests: string[]; faults: string[] }> {
  const requests: string[] = [];
  const faults: string[] = [];
  const context = page.context();

  context.on("request", (request) => {
    const url = request.url();
    requests.push(url);
    const isOwn = [ownUrl, "blob:", "data:"].some((start) => url.startsWith(start));
    if (!isOwn) faults.push(`Request to another host: ${url}`);
  });
  context.on("weberror", (failure) => {
    const { stack, message } = failure.error();
    faults.push(`Uncaught: ${stack || message}`);
  });
  page.on("crash", () => faults.push("The page crashed."));
  // A worker's violations reach only the console; a caught eval's reach only the event.
  context.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) faults.push(message.text());
  });
  await context.exposeFunction("reportFault", (fault: string) => faults.push(fault));
  await context.addInitScript(REPORT_VIOLATIONS);
  return { requests, faults };
}
