// How a picture holds the file of its maze. Pictures are stored, so none of this may change.

/** The element, within `metadata`, whose text is the maze file. */
export const MAZE_ELEMENT = { name: "maze", xmlns: "urn:mirror-maze:picture" } as const;

/** The classes of the paths in the overview that show the maze itself: its segments, walls, targets and start. */
export const MAZE_PARTS = ["segments", "walls", "goal", "start", "aim"] as const;

/**
 * A checksum (FNV-1a) of where those paths lie. The element has it as an attribute, so that a picture whose maze
 * was changed in an editor is not taken for the maze in its file.
 */
export function checksumOf(paths: readonly { d?: string; transform?: string }[]): string {
  let hash = 0x811c9dc5;
  for (const { d = "", transform = "" } of paths) {
    // An editor may space the commands and numbers in its own way.
    const text = `${`${d} ${transform}`.match(/[a-z]|-?[\d.]+/gi)?.join(" ")};`;
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  return (hash >>> 0).toString(16);
}
