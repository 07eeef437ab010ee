/** The headers that no setting changes, so that next.config.ts can send them too. */
export const FIXED_HEADERS = {
  "Permissions-Policy": "microphone=(self), camera=(), geolocation=()",
  "Referrer-Policy": "strict-origin-when-cross-origin",
  // Browsers ignore this over plain http.
  ...(process.env.NODE_ENV !== "development" && {
    "Strict-Transport-Security": "max-age=31536000",
  }),
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
};

/** For the speech models. The policy binds ONNX Runtime's script if it is run as a worker. */
export const MODEL_HEADERS = {
  ...FIXED_HEADERS,
  "Content-Security-Policy": "default-src 'self' 'wasm-unsafe-eval'; frame-ancestors 'none'",
};
