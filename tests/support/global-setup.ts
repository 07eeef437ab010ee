import { ensureBrowser } from "./browser";

export default function globalSetup() {
  ensureBrowser();
}
