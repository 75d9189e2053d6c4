import { version } from "../../package.json";
import { claimant, useOffice } from "./office";

const { udsm, put } = useOffice();
const CONVERT = "convert --a @a --cms @cms --out @m";

beforeEach(() => {
  put("a", [claimant(1).a()]);
  put("cms", [claimant(1).cms()]);
  put("empty", []);
  put("letter", ["%PDF-1.7"]);
});

test.each([
  ["", "Usage: udsm"],
  ["konvert", "Did you mean convert?"],
  ["convert --a @a --cms @cms", "--out"],
  [`${CONVERT} --out @other`, "only once"],
  [`${CONVERT} --as insurer`, "--as must be receiver or fund"],
  [`${CONVERT} --style uds`, "Add the missing --from or --to"],
  [`${CONVERT} --style uds --from Indiana --to IN10`, "--from must be"],
  [`${CONVERT} --batch 1000`, "--batch must be"],
  [`${CONVERT} --batch 0`, "--batch must be"],
  [`${CONVERT} --date 2023-02-29`, "--date must be a real date"],
  ["to-cms @m --rre 1234567890 --out @back", "--rre must be"],
  ["to-cms @cms --rre 1 --out @back", "cms is a Section 111"],
  ["diff @a", "A file name is missing"],
  ["check @missing", "missing cannot be read: there is no such file"],
  ["check @.", "is a folder"],
  ["check @cms @empty --json", "empty"],
  ["check @letter", "PDF"],
  ["export @cms --out @m", "cms"],
])("udsm %s is a wrong call", async (call, message) => {
  const { code, stdout, stderr } = await udsm(call);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at |went wrong in udsm/m);
});

test.each(["convert", "check", "split", "diff", "to-cms", "export", "site"])(
  "the help for %s has an example",
  async (command) => {
    const stdout = expect.stringContaining(`Examples:\n  udsm ${command} `);
    expect(await udsm(`${command} --help`)).toEqual({ code: 0, stdout, stderr: "" });
  },
);

test("--version prints the package's version", async () => {
  expect(await udsm("--version")).toEqual({ code: 0, stdout: `${version}\n`, stderr: "" });
});

test("an unforeseen fault is one line, without the numbers in its message", async () => {
  const stdout = () => {
    throw new TypeError("Cannot use 512447093 or 4TK7QW2HN58");
  };
  const { code, stderr } = await udsm("check @cms", { stdout });
  expect(code).toBe(2);
  expect(stderr).toMatch(/^udsm: .*TypeError: Cannot use # or #\n$/);
});
