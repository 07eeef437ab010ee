/**
 * The other sites that your pages may load from. Browsers block the rest, and in `npm run dev`
 * each blocked request names the list to add it to. A wildcard works: "https://*.example.com".
 */
export const ALLOWED_ORIGINS = {
  /** Such as "https://www.googletagmanager.com". A script can do all that the visitor can. */
  scripts: [] as string[],
  /** Such as "https://fonts.googleapis.com". */
  styles: [] as string[],
  /** Such as "https://fonts.gstatic.com". */
  fonts: [] as string[],
  /** Such as "https://avatars.githubusercontent.com". */
  images: [] as string[],
  /** For <audio> and <video>. */
  media: [] as string[],
  /** Such as "https://www.youtube-nocookie.com". */
  frames: [] as string[],
  /** For fetch, beacons and WebSockets ("wss://…"). OPENAI_BASE_URL is allowed already. */
  connections: [] as string[],
};
