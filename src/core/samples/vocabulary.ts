const words = (text: string): string[] => text.trim().split(/\s+/);

const STEMS = words(`
  ALDER AMBER ASH BARROW BIRCH BRACKEN BRAM BRIAR CALDER CARRO CLAY COPPER CRAN DUN ELLER FAIR
  FENN FOX GALE GARRO GLAD HALLO HART HAZEL HOLLIN KEN KIRK LANG LARCH LIND MARL MERRI NETHER NOR
  OAKEN PEN PEMBER QUIL RAVEN RED ROOK SEDGE SHEL STAN TAR THISTLE UNDER WAVER WEX WINTER`);

const ENDINGS = words(`
  BANK BECK BOURNE BRIDGE BROOK BY COMBE COTT CROFT DALE FIELD FORD GATE GROVE HAM HURST LEIGH LOW
  MEAD MERE MONT MOOR RIDGE SHAW STEAD STONE TON VALE WELL WICK WOOD WORTH`);

export const SURNAMES = STEMS.flatMap((stem) => ENDINGS.map((ending) => stem + ending));

export const MEN = words(`
  ALVIN AMOS ARTURO BERNARD CALVIN CECIL CLIFTON DALE DELBERT EDGAR EMMETT ERNESTO FELIX FLOYD
  GORDON HARVEY HOMER IRVING JEROME KENJI LAMAR LESTER LOWELL MARVIN MILTON NORRIS OSCAR OTIS
  PERCY RAFAEL ROLAND RUFUS SIDNEY TERRENCE VERNON VIRGIL WENDELL WILBUR`);

export const WOMEN = words(`
  ADELE ALMA BERNICE BEULAH CARMEN CLARICE CORA DELORES EDNA ELOISE ESTELLE FAYE GENEVA GLADYS
  HARRIET IMOGENE INEZ JUANITA LENORA LORETTA MABEL MAXINE NADINE NORMA OPAL PEARL RAMONA ROSALIE
  SYLVIA THELMA VELMA VIOLA WANDA WILMA YOLANDA YUKO ZELDA ZORA`);

/** Each as an A record may spell it, and as Section 111 must. */
export const SPELLED_SURNAMES = [
  ["Muñoz", "MUNOZ"],
  ["O'Dunleavy", "ODUNLEAVY"],
  ["St. Aubrey", "ST AUBREY"],
  ["Van der Molen", "VANDERMOLEN"],
  ["Bélanger-Côté", "BELANGER COTE"],
] as const;

export const STREETS = ["MAPLE AVE", "DEPOT ST", "ORCHARD LN", "CANAL RD", "PRAIRIE DR", "MILL ST"];

export const TRADES = ["FOUNDRY", "FREIGHT", "BAKERY", "ROOFING", "PLASTICS", "MARKETS", "DAIRY"];

export interface Fund {
  readonly state: string;
  readonly location: string;
  readonly areaCode: string;
  readonly towns: readonly (readonly [city: string, zip: string])[];
}

// prettier-ignore
export const FUNDS: readonly Fund[] = [
  { state: "IN", location: "10", areaCode: "317",
    towns: [["KOKOMO", "46901"], ["MUNCIE", "47302"], ["ELKHART", "46514"]] },
  { state: "IL", location: "10", areaCode: "217",
    towns: [["DECATUR", "62521"], ["QUINCY", "62301"], ["URBANA", "61801"]] },
];

export interface InventedInjury {
  readonly description: string;
  /** The cause, then one or two diagnoses. */
  readonly icd10: readonly string[];
  readonly icd9: readonly string[];
}

// prettier-ignore
export const INJURIES: readonly InventedInjury[] = [
  { description: "SLIPPED ON A WET FLOOR, LOWER BACK",
    icd10: ["W010XXA", "S335XXA"], icd9: ["E8859", "8472"] },
  { description: "FELL FROM A LADDER, RIGHT WRIST AND KNEE",
    icd10: ["W11XXXA", "S52501A", "S8001XA"], icd9: ["E8810", "81342", "92411"] },
  { description: "LIFTED A CRATE, RIGHT SHOULDER",
    icd10: ["X500XXA", "S46011A"], icd9: ["E9270", "8404"] },
  { description: "HIT FROM BEHIND AT A LIGHT, NECK AND HEAD",
    icd10: ["V4352XA", "S134XXA", "S060X0A"], icd9: ["E8120", "8470", "8500"] },
  { description: "FELL ON THE STAIRS, LEFT ANKLE",
    icd10: ["W108XXA", "S93402A"], icd9: ["E8809", "84500"] },
];
