export { addUndoGroups, createBridge, type BridgeOptions, type Transport } from "./bridge";
export { createStandIn } from "./host";
export type * from "./stand-in";
