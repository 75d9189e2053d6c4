import { addUndoGroups, createBridge } from "./excel/bridge";

// Runs in the pane's frame before office.js, which takes window.external for desktop Excel.
const preview = window.parent.udsmPreview;
const isDark = matchMedia("(prefers-color-scheme: dark)").matches;
Object.defineProperty(window, "external", {
  value: createBridge(preview.connectPane(), { isDark, ...preview.options }),
  writable: true,
});

// By then office.js has run, and its own parts are still on their way.
document.addEventListener("DOMContentLoaded", () => {
  if (typeof Office !== "undefined") void Office.onReady().then(() => addUndoGroups(Excel));
});

declare const trustedTypes: { createPolicy(name: string, rules: object): unknown };

if (preview.options.requiresTrustedTypes) {
  const content = "require-trusted-types-for 'script'";
  document.head.append(
    Object.assign(document.createElement("meta"), {
      httpEquiv: "Content-Security-Policy",
      content,
    }),
  );
  // The copy of office.js on npm knows nothing of them, so its own scripts alone are let through.
  trustedTypes.createPolicy("default", {
    createScriptURL: (url: string) => (url.includes("/office-js/") ? url : null),
  });
}
