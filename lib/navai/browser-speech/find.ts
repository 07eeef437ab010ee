import { withDeadline } from "../abort";
import { NavaiError } from "../errors";
import { speechApi, type Availability, type RecognitionClass } from "./api";

/** Some browsers never answer `available()`. A download must start while the click still counts. */
const ANSWER_MS = 2500;
const DOWNLOAD_MS = 600_000;

export type Recogniser = { Recognition: RecognitionClass; lang: string; isLocal: boolean };

type Options = {
  language: string;
  mayBeRemote: boolean;
  signal: AbortSignal;
  onDownload(): void;
};

/** Packs go by region: "es" becomes the visitor's own "es-MX", and then the usual "es-ES". */
export function localesFor(language: string, visitors: readonly string[]): string[] {
  const site = new Intl.Locale(language);
  const own = visitors.filter((tag) => tag.startsWith(`${site.language}-`));
  const usual = `${site.language}-${new Intl.Locale(site.language).maximize().region}`;
  return [...new Set([...(site.region ? [site.baseName] : []), ...own, usual])];
}

/**
 * The browser's recogniser for a language: on the device if it can be, with its pack downloaded.
 * Call it only after a click, since asking for a pack has crashed some embedded browsers.
 */
export async function findRecogniser(options: Options): Promise<Recogniser> {
  const { language, mayBeRemote, signal } = options;
  const { Recognition } = speechApi();
  if (!Recognition) throw new NavaiError("language_unsupported");
  const locales = localesFor(language, navigator.languages);

  const pack = await findPack(Recognition, locales, signal);
  signal.throwIfAborted();
  if (pack && (pack.status === "available" || (await download(Recognition, pack.lang, options)))) {
    return { Recognition, lang: pack.lang, isLocal: true };
  }
  if (mayBeRemote) return { Recognition, lang: locales[0] ?? language, isLocal: false };
  throw new NavaiError(pack ? "language_pack_failed" : "language_unsupported");
}

async function findPack(Recognition: RecognitionClass, locales: string[], signal: AbortSignal) {
  // Where this property is unknown, setting it does nothing, and the audio would leave the device.
  if (!("processLocally" in new Recognition())) return undefined;
  const deadline = { ms: ANSWER_MS, parent: signal, late: new Error("No answer.") };
  const statusOf = (lang: string): Promise<Availability | undefined> =>
    withDeadline(
      () => Recognition.available?.({ langs: [lang], processLocally: true }),
      deadline,
    ).catch(() => undefined);

  const packs = await Promise.all(
    locales.map(async (lang) => ({ lang, status: await statusOf(lang) })),
  );
  const bestFirst: Availability[] = ["available", "downloading", "downloadable"];
  return bestFirst.flatMap((wanted) => packs.filter(({ status }) => status === wanted))[0];
}

async function download(Recognition: RecognitionClass, lang: string, options: Options) {
  const { signal, onDownload } = options;
  onDownload();
  const deadline = { ms: DOWNLOAD_MS, parent: signal, late: new Error("It took too long.") };
  const install = () => Recognition.install?.({ langs: [lang], processLocally: true });
  return withDeadline(install, deadline).catch((cause: unknown) => {
    signal.throwIfAborted();
    console.warn(`[navai] The language pack for ${lang} did not download:`, cause);
    return false;
  });
}
