export default async function closeBrowser(): Promise<void> {
  await globalThis.sharedChromium.close();
}
