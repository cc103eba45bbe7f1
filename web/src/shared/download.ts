/** A browser may go on reading a large Blob well after the click. */
const KEEP_URL_MS = 5 * 60_000;

export function download(blob: Blob, filename: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = filename;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}

/** A name that every file system accepts: ("My net", "-pairs.csv") gives "My-net-pairs.csv". */
export function fileName(networkName: string | undefined, ending: string): string {
  const words = (networkName ?? "").match(/[\p{L}\p{M}\p{N}_]+/gu) ?? ["network"];
  return [...words.join("-")].slice(0, 60).join("") + ending;
}
