import { OAuth2Server } from "oauth2-mock-server";

/** An OpenID Connect provider on loopback that signs everyone in as `email`. */
export async function startProvider(email: string) {
  const server = new OAuth2Server();
  await server.issuer.keys.generate("RS256");
  await server.start(0, "localhost");
  server.service.on("beforeTokenSigning", ({ payload }) =>
    Object.assign(payload, { sub: email, email, email_verified: true }),
  );
  /** Where the app asked it to send each visitor back to. */
  const returns: unknown[] = [];
  server.service.on("beforeAuthorizeRedirect", (_, { query }) => returns.push(query.redirect_uri));
  const env = {
    AUTH_SECRET: "a secret for this test, and long enough",
    AUTH_OIDC_ISSUER: `${server.issuer.url}/`,
    AUTH_OIDC_ID: "shop",
    AUTH_OIDC_SECRET: "shop-secret",
    AUTH_ADMIN_EMAILS: email,
  };
  return { env, returns, stop: () => server.stop() };
}
