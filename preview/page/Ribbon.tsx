import type { ReactElement } from "react";
import { act, useSheet } from "../sheet/store";
import { runControl, useAddIn } from "./add-in-commands";

export function Ribbon(): ReactElement {
  const controls = useAddIn((state) => state.ribbon);
  const isPaneShown = useSheet((state) => state.isPaneShown);
  return (
    <section className="ribbon" aria-label="Ribbon">
      {controls.map((control) => (
        <button key={control.label} title={control.tip} onClick={() => runControl(control)}>
          <img src={control.icon} alt="" width={16} height={16} />
          {control.label}
        </button>
      ))}
      {isPaneShown && (
        <button className="close-pane" onClick={() => act({ type: "closePane" })}>
          Close pane
        </button>
      )}
    </section>
  );
}
