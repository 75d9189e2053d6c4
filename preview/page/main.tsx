import { createRoot } from "react-dom/client";
import { attempt, followWorkbook } from "../sheet/store";
import { loadAddInCommands, runShortcut } from "./add-in-commands";
import { drawsSheet } from "./connection";
import { Page } from "./Page";

if (drawsSheet) followWorkbook();
void attempt(loadAddInCommands, "The ribbon could not be read.");
window.addEventListener("keydown", runShortcut);
const container = document.getElementById("preview");
if (container) createRoot(container).render(<Page />);
