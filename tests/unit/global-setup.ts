import { writeWordRanks } from "../../scripts/word-ranks";

export const setup = () => writeWordRanks();
