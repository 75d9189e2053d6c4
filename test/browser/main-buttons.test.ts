import { person } from "../builders/estate";
import { udsFile } from "../cli/office";
import { fileOf, inPane, linesOf } from "../../scripts/browser/pane-driver";

const NAMES = [
  "THORNBURY ODESSA",
  "QUILLAN BRAM",
  "ASHGROVE NELL",
  "PELLETIER HUGO",
  "WINTERS IRMA",
  "MARSH ELI",
  "OKAFOR JUNE",
];
const named = (n: number, texts = {}, aTexts = {}) => {
  const [birthDate, policyNumber] = [`194${n}0317`, `POL-${n}`];
  const [lastName, firstName] = NAMES[n].split(" ");
  return person(
    n,
    { lastName, firstName, birthDate, policyNumber, ...texts },
    {
      claimantName1: lastName,
      claimantName2: firstName,
      claimantBirthDate: birthDate,
      policyNumber,
      ...aTexts,
    },
  );
};
const aBatch = (name: string, list) =>
  fileOf(
    `${name}.txt`,
    udsFile(
      name,
      list.map(({ a }) => a),
    ),
  );
const records = (list) => list.map(({ prefix, detail }) => `M${prefix}${detail}`);

const MARRIED = ["THORNBURY-HALE", "QUILLON"];
const nearMatch = named(2, { ssn: "512000092" });
const stranger = named(3, { lastName: "VOSS", firstName: "IDA", ssn: "523110987" });
const closed = named(4);
const doubtful = named(5, { birthDate: "19551212" });
const estate = [named(0), named(1), nearMatch, stranger, named(6, { gender: "F" }), doubtful];

test("an analyst who presses only the main button sends the right files, through a later batch", () =>
  inPane(
    async (me) => {
      const made = [];
      const download = async () => made.push(await me.download(await me.mainButton.innerText()));
      const answers = [
        [/^\? Is this the same person/, "Yes, accept"],
        [/^\? Which claimant is VOSS/, "None of these"],
        [/^\? Reports that match no claim/, "A closed claim"],
        [/^\? Fix/, "Apply"],
        [/^\? Warnings/, "Checked, and it is right"],
        [/^Export the M file/, download],
        [/^\? Have you sent/, "Yes, mark as sent"],
        [/^\? Claimants/, "The fund will ask"],
      ] as const;
      const first = [
        aBatch("12345AIN01IN1000120240101", estate),
        fileOf(
          "cms.txt",
          [...estate, closed].map(({ detail }) => detail),
        ),
      ];
      await me.pressMainButtons({ files: [first], answers });
      expect(await me.text("main")).toContain("Nothing is left to do.");
      expect(linesOf(made[0]).slice(1, -1)).toEqual(
        records([named(0), named(1), nearMatch, named(6, { gender: "2" }), doubtful]),
      );

      await me.reopen();
      const corrected = [0, 1].map((n) => named(n, {}, { claimantName1: MARRIED[n] }));
      await me.step("Import");
      await me.choose([aBatch("12345AIN01IN1000220240601", [...corrected, closed])]);
      expect(await me.pressMainButtons({ answers })).toContain("Accept all 2");
      expect(await me.text("main")).toContain("Nothing is left to do.");
      expect((await me.text("nav[aria-label=Steps]")).match(/✓/g)).toHaveLength(4);
      expect(made.map(({ name }) => name.slice(0, 17))).toEqual([
        "12345MIN01IN10001",
        "12345MIN01IN10002",
      ]);
      const renamed = (n: number) => named(n, { lastName: MARRIED[n] });
      expect(linesOf(made[1]).slice(1, -1)).toEqual(records([renamed(0), renamed(1), closed]));
    },
    { width: 320, viewport: { width: 1100, height: 720 } },
  ));
