/** A browser refuses a file that was saved again after it was chosen, and calls that a network error. */
export async function checkUnchanged(file: File): Promise<void> {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch (cause) {
    throw new Error(`The file has changed, or has gone, since it was opened. Open ${file.name} again.`, { cause });
  }
}
