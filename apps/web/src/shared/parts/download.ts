/** Hands text to the browser as a file. What a file system would take for a path is taken out of its name. */
export function download(name: string, type: string, text: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, '_');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const downloadConfig = (settings: unknown): void =>
  download('motorlife.json', 'application/json', `${JSON.stringify(settings, null, 2)}\n`);
