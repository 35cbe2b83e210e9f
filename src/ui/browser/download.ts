/** The browser streams a Blob to disk, so a file of any size saves without being loaded. Every browser has this. */
export function download(blob: Blob, name: string): void {
  const link = document.createElement('a');
  // With this type the browser keeps the name as given, and never opens the content as a page.
  link.href = URL.createObjectURL(new Blob([blob], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
