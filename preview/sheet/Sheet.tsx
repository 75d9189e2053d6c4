import type { ReactElement, ReactNode } from "react";
import { FormulaBar } from "./FormulaBar";
import { Grid } from "./Grid";
import { Popup } from "./Popup";
import { useSheet } from "./store";
import { Tabs } from "./Tabs";
import { Toolbar } from "./Toolbar";

/** Apart from the grid, so that the grid is not drawn again only because this has changed. */
function Busy({ children }: { children: ReactNode }): ReactElement {
  const isDrawing = useSheet((state) => state.isDrawing);
  return (
    <div className="cells" aria-busy={isDrawing}>
      {children}
    </div>
  );
}

export function Sheet(): ReactElement | null {
  const sheet = useSheet((state) => state.sheet);
  const notice = useSheet((state) => state.notice);
  if (!sheet) return null;
  return (
    <>
      <Toolbar />
      <FormulaBar />
      <Busy>
        <Grid sheet={sheet} />
      </Busy>
      <p className="notice" role="alert">
        {notice}
      </p>
      <Tabs />
      <Popup />
    </>
  );
}
