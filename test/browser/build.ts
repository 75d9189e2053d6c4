export * from "../../scripts/build/ensure-built";
