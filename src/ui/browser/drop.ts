type Drag = Pick<DragEvent, 'dataTransfer'>;

export function hasFiles({ dataTransfer }: Drag): boolean {
  return dataTransfer?.types.includes('Files') ?? false;
}

/** The files of a drop, and whether a folder is among them. */
export function droppedFiles({ dataTransfer }: Drag): [File[], boolean] {
  const hasFolder = Array.from(dataTransfer?.items ?? []).some(
    (item) => item.webkitGetAsEntry()?.isDirectory,
  );
  return [Array.from(dataTransfer?.files ?? []), hasFolder];
}
