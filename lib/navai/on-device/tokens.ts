export const START = 1;
export const END = 2;
const SPACE = "\u2581";
const BYTE_TOKEN = /^<0x(..)>$/;

export type Tokens = ReturnType<typeof createTokens>;

/** Converts between text and the model's tokens. `pieces` holds each token's text, by id. */
export function createTokens(pieces: string[]) {
  const utf8 = new TextEncoder();
  let ids: Map<string, number> | undefined;

  return {
    toText(tokens: number[]): string {
      const bytes = tokens.flatMap((token) => {
        const piece = token <= END ? "" : (pieces[token] ?? "");
        const byte = BYTE_TOKEN.exec(piece)?.[1];
        return byte ? [parseInt(byte, 16)] : [...utf8.encode(piece.replaceAll(SPACE, " "))];
      });
      return new TextDecoder().decode(Uint8Array.from(bytes)).trim();
    },

    /** Byte-pair encoding: of all neighbours, join those that make the earliest token, and repeat. */
    toTokens(text: string): number[] {
      const known = (ids ??= new Map(pieces.map((piece, id) => [piece, id])));
      const parts = [...text.replaceAll(" ", SPACE)];
      for (;;) {
        const joined = parts.slice(1).map((part, at) => known.get(parts[at] + part) ?? Infinity);
        const earliest = Math.min(...joined);
        if (earliest === Infinity) return parts.map((part) => known.get(part) ?? 0);
        parts.splice(joined.indexOf(earliest), 2, pieces[earliest] ?? "");
      }
    },
  };
}
