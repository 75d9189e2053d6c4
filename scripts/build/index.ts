// `npm run build`. It notes each build, so that `npm start` and `npm test` do not repeat it.
import { build } from "./ensure-built";

build("site");
build("cli");
