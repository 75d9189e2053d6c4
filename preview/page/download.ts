const TIME_TO_START = 60_000;

export function download(name: string, bytes: Uint8Array): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), TIME_TO_START);
}
