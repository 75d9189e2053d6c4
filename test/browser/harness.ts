export * from "../../scripts/browser/harness";
