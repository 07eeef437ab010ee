/** Stems from the commonest to the rarest, with spaces between. scripts/word-ranks.ts writes them. */
declare const stems: string;
export default stems;
