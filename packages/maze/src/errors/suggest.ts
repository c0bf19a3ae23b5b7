/** Words that people use for a key of a maze file. */
const SYNONYMS: Readonly<Record<string, string>> = {
  segments: "mirror mirrors wall walls lines edges obstacles",
  polygons: "room rooms shapes table",
  points: "vertices corners coordinates",
  ray: "laser light ball",
  name: "title",
  description: "comment note notes",
  from: "start begin p1 a",
  to: "end p2 b",
  start: "from origin position point source",
  direction: "angle degrees heading velocity vector",
  degrees: "angle",
  sides: "n count",
  targets: "goal goals",
};

/** The cure for an unknown key. It names one key only if that is a likely slip or a synonym. */
export function suggest(word: string, known: readonly string[]): string {
  const meant =
    known.find((key) => SYNONYMS[key]?.split(" ").includes(word)) ??
    known.find((key) => isSlip(word, key.toLowerCase()));
  return meant ? `did you mean "${meant}"?` : `remove it, or use one of ${known.join(", ")}`;
}

/** The known key that a word is most likely a slip for, if any. Few slips change the first letter. */
export function slipFor(word: string, known: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  return known.find((key) => typed[0] === key[0] && isSlip(typed, key.toLowerCase()));
}

/** A word that is cut short, or has one mistake for every four letters. */
function isSlip(word: string, key: string): boolean {
  if (word.length >= 3 && key.startsWith(word)) return true;
  const allowed = Math.round(key.length / 4);
  return (
    key.length > 2 && Math.abs(word.length - key.length) <= allowed && editDistance(word, key) <= allowed
  );
}

/** Each letter added, dropped, changed or swapped with its neighbour counts 1. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped =
        i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j] ? rows[i - 1][j - 1] + 1 : Infinity;
      row.push(Math.min(row[j] + 1, rows[i][j + 1] + 1, rows[i][j] + (a[i] === b[j] ? 0 : 1), swapped));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
