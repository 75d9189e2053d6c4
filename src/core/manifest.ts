/** The address in manifest.xml, which is that of the development server. */
const PLACEHOLDER = "https://localhost:3000/";

/** The add-in's manifest for a site whose folder has this address, which ends in a slash. */
export function manifestFor(template: string, address: string): string {
  const escaped = address.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  return template.split(PLACEHOLDER).join(escaped);
}
