import { writeWordRanks } from "../../scripts/word-ranks";
import { ensureBrowser } from "./browser";
import { copyModels } from "./build";

export default function globalSetup() {
  writeWordRanks();
  // Once, before builds that run side by side each try to.
  copyModels();
  ensureBrowser();
}
