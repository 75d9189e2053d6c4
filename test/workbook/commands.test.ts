import { commandInAddress, onCommand } from "../../src/workbook";
import { bootExcel } from "../preview/excel/boot";

test("a command reaches the running pane, and shows it", async () => {
  const excel = await bootExcel();
  excel.act({ type: "closePane" });
  const heard = new Promise((resolve) => onCommand(resolve));
  excel.act({ type: "runCommand", name: "udsmNextProblem" });
  expect(await heard).toBe("nextProblem");
  await excel.settled();
  expect(excel.outline().isPaneShown).toBe(true);
});

test("the addresses of the first release's manifest still choose a step", () => {
  expect(["?step=fill&_host_Info=Excel", "?step=x", ""].map(commandInAddress)).toEqual([
    "fill",
    undefined,
    undefined,
  ]);
});
