/** What each slip costs, where 1 is an unrelated letter. Tables by ASCII code keep it quick. */
export type Costs = { swap: Float32Array; skip: Float32Array };

const ASCII = 128;
const TRANSPOSITION = 0.7;
const DOUBLED_LETTER = 0.5;
/** No page's name is this long, and the bound lets every call share three rows. */
const MAX_LENGTH = 255;

export function toCosts(
  swap: (a: string, b: string) => number,
  skip: (a: string) => number,
): Costs {
  const letter = String.fromCharCode;
  return {
    swap: new Float32Array(ASCII * ASCII).map((_, at) =>
      swap(letter(at / ASCII), letter(at % ASCII)),
    ),
    skip: new Float32Array(ASCII).map((_, at) => skip(letter(at))),
  };
}

function skipCost(text: string, at: number, { skip }: Costs): number {
  const code = text.charCodeAt(at);
  if (at && code === text.charCodeAt(at - 1)) return DOUBLED_LETTER;
  return code < ASCII ? skip[code]! : 1;
}

const newRow = () => new Float64Array(MAX_LENGTH + 1);
const skips = newRow();
let above = newRow();
let row = newRow();
let next = newRow();

/** Weighted edit distance, in which letters may also trade places. Gives up beyond `limit`. */
export function distance(a: string, b: string, costs: Costs, limit: number): number {
  if (b.length > MAX_LENGTH) return Infinity;
  row[0] = 0;
  for (let j = 0; j < b.length; j++) {
    skips[j] = skipCost(b, j, costs);
    row[j + 1] = row[j]! + skips[j]!;
  }
  for (let i = 0; i < a.length; i++) {
    const ours = a.charCodeAt(i);
    const before = i ? a.charCodeAt(i - 1) : -1;
    const skip = skipCost(a, i, costs);
    let least = (next[0] = row[0]! + skip);
    for (let j = 0; j < b.length; j++) {
      const theirs = b.charCodeAt(j);
      let cost = row[j]!;
      if (ours !== theirs) cost += (ours | theirs) < ASCII ? costs.swap[ours * ASCII + theirs]! : 1;
      if (row[j + 1]! + skip < cost) cost = row[j + 1]! + skip;
      if (next[j]! + skips[j]! < cost) cost = next[j]! + skips[j]!;
      if (before === theirs && j && ours === b.charCodeAt(j - 1)) {
        cost = Math.min(cost, above[j - 1]! + TRANSPOSITION);
      }
      next[j + 1] = cost;
      if (cost < least) least = cost;
    }
    if (least > limit) return Infinity;
    const spare = above;
    above = row;
    row = next;
    next = spare;
  }
  return row[b.length]!;
}
