import { Body1, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { View } from "../screens";
import { count } from "../../../core/words";
import { useShow, usePaneState } from "../../components/hooks";

/** Whether the reports can go out, and where to go if not. */
export function Readiness(): ReactElement | null {
  const show = useShow();
  const overview = usePaneState((state) => state.overview);
  if (!overview) return null;
  const {
    reports,
    placed,
    export: { errors, unfit },
  } = overview;
  const unplaced = reports - placed;
  const line = (text: string, view: View, link: string): ReactElement => (
    <Body1>
      {text}{" "}
      <Link inline onClick={() => show(view)}>
        {link}
      </Link>
    </Body1>
  );
  return (
    <>
      {errors + unfit === 0 && <Body1>{count(reports, "report")} ready, with no error.</Body1>}
      {unplaced > 0 &&
        line(`${count(unplaced, "report")} not tied to a claim.`, "fill", "Go to Fill")}
      {errors + unfit > unplaced &&
        line(
          `${count(errors + unfit - unplaced, "error")} in the cells or files.`,
          "check",
          "Go to Check",
        )}
    </>
  );
}
