import { expose } from "comlink";
import type { StandInOptions } from "./excel/stand-in";
import { createHost } from "./host";

// The options come as the worker's name, so that they are here before its first message.
expose(createHost(JSON.parse(self.name) as StandInOptions));
