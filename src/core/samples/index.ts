export {
  inventEstate,
  type AnsweredReport,
  type EstateOptions,
  type InventedEstate,
  type InventedFile,
} from "./invent-estate";
export { sampleFiles, type SampleFile } from "./sample-files";
