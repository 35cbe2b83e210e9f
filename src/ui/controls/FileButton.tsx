/** The id of the header's file input, which other parts of the app open too. */
export const OPEN_FILE_ID = 'open-file';

export function FileButton({
  id,
  onFiles,
  children,
}: {
  id?: string;
  onFiles: (files: File[]) => void;
  children: string;
}) {
  return (
    <label className="button file-button">
      {children}
      <input
        id={id}
        type="file"
        multiple
        onChange={(event) => {
          onFiles(Array.from(event.target.files ?? []));
          // Lets the same file be picked again after it has changed.
          event.target.value = '';
        }}
      />
    </label>
  );
}
