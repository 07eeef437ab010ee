import { noteDeparture } from "../navai/ui";
import { BASE_PATH } from "../pages/address";

/** Next.js calls this for every navigation, such as one by a button's `router.push`. */
export function onRouterTransitionStart(url: string) {
  const bare = (path: string) => path.replace(/\/$/, "");
  const to = bare(new URL(url, location.href).pathname);
  // Next.js gives the address with its base path in some cases, and without it in others.
  if (![to, BASE_PATH + to].includes(bare(location.pathname))) noteDeparture();
}
