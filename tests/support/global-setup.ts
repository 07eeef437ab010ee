import { writeWordRanks } from "../../scripts/word-ranks";
import { ensureBrowser } from "./browser";

export default function globalSetup() {
  writeWordRanks();
  ensureBrowser();
}
