export * from "../../scripts/browser/pane-driver";
