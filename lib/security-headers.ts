import { env } from "./env";

const isDevelopment = process.env.NODE_ENV === "development";

/** Add an origin here when your pages load something from another site. */
const policy = {
  "default-src": ["'self'"],
  // Next.js puts inline scripts in each page, and a static page cannot carry a nonce for them.
  "script-src": [
    "'self'",
    "'unsafe-inline'",
    "'wasm-unsafe-eval'",
    isDevelopment && "'unsafe-eval'",
  ],
  "style-src": ["'self'", "'unsafe-inline'"],
  "img-src": ["'self'", "data:", "blob:"],
  "connect-src": ["'self'", new URL(env.OPENAI_BASE_URL).origin, isDevelopment && "ws:"],
  "object-src": ["'none'"],
  "base-uri": ["'self'"],
  "frame-ancestors": ["'none'"],
};

export const SECURITY_HEADERS = {
  "Content-Security-Policy": Object.entries(policy)
    .map(([directive, sources]) => [directive, ...sources.filter(Boolean)].join(" "))
    .join("; "),
  "Permissions-Policy": "microphone=(self), camera=(), geolocation=()",
  "Referrer-Policy": "strict-origin-when-cross-origin",
  // Browsers ignore this over plain http.
  ...(!isDevelopment && { "Strict-Transport-Security": "max-age=31536000" }),
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
};
