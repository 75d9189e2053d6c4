/** The build gives an XML file's text. */
declare module "*.xml" {
  const text: string;
  export default text;
}
