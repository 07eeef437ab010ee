import { ALLOWED_ORIGINS } from "./allowed-origins";
import { FIXED_HEADERS } from "./fixed-headers";
import { env } from "../env";

const isDevelopment = process.env.NODE_ENV === "development";

/** The entries of one list in lib/security/allowed-origins.ts, as a policy can hold them. */
function allowed(list: keyof typeof ALLOWED_ORIGINS): string[] {
  return ALLOWED_ORIGINS[list].map((entry) => {
    // A pasted address may have a query, which a policy cannot match.
    const source = entry.trim().replace(/[?#].*/, "");
    if (/^[!-~]+$/.test(source) && !/[,;]/.test(source)) return source;
    throw new Error(
      `[navai] "${entry}" in lib/security/allowed-origins.ts must be one origin, such as https://example.com.`,
    );
  });
}

const policy = {
  "default-src": ["'self'"],
  // Next.js puts inline scripts in each page, and a static page cannot carry a nonce for them.
  "script-src": [
    "'self'",
    "'unsafe-inline'",
    "'wasm-unsafe-eval'",
    isDevelopment && "'unsafe-eval'",
    ...allowed("scripts"),
  ],
  "style-src": ["'self'", "'unsafe-inline'", ...allowed("styles")],
  "font-src": ["'self'", ...allowed("fonts")],
  "img-src": ["'self'", "data:", "blob:", ...allowed("images")],
  "media-src": ["'self'", ...allowed("media")],
  "frame-src": ["'self'", ...allowed("frames")],
  "connect-src": [
    "'self'",
    new URL(env.OPENAI_BASE_URL).origin,
    isDevelopment && "ws:",
    ...allowed("connections"),
  ],
  "object-src": ["'none'"],
  "base-uri": ["'self'"],
  "frame-ancestors": ["'none'"],
};

export const SECURITY_HEADERS = {
  "Content-Security-Policy": Object.entries(policy)
    .map(([directive, sources]) => [directive, ...sources.filter(Boolean)].join(" "))
    .join("; "),
  ...FIXED_HEADERS,
};
