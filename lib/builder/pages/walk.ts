// Lists the files under a folder through the session's view, so that a new one is seen as a change.
import { join } from "../../host/path.ts";
import type { Session } from "../session.ts";

/** `admits` gets the names on the way to a file or a folder. Gives paths from `directory`, with slashes, sorted. */
export function filesUnder(
  { files }: Session,
  directory: string,
  admits: (names: readonly string[], isFolder: boolean, path: string) => boolean,
): string[] {
  const found: string[] = [];
  const folders = [{ path: directory, names: [] as string[], around: [files.realPath(directory)] }];
  for (const folder of folders) {
    for (const name of files.entries(folder.path) ?? []) {
      const kind = files.kindIn(folder.path, name);
      const path = join(folder.path, name);
      const names = [...folder.names, name];
      if (kind === "file" && admits(names, false, path)) found.push(names.join("/"));
      if (kind !== "directory" || !admits(names, true, path)) continue;
      // A link back to a folder on the way would lead on for ever.
      const real = files.realPath(path);
      if (!folder.around.includes(real)) folders.push({ path, names, around: [...folder.around, real] });
    }
  }
  return found.sort();
}
