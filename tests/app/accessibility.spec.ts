import { encode } from "next-auth/jwt";
import { mayOpen } from "@/lib/navai/routes/access";
import { isOutside, paramIn } from "@/lib/navai/routes/paths";
import { routes } from "@/lib/routes";
import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/test";

const AUTH_SECRET = "accessibility".repeat(3);
const ADMIN = "admin@example.com";
const COOKIE = "authjs.session-token";

test.use({ appEnv: { AUTH_SECRET, AUTH_ADMIN_EMAILS: ADMIN } });

/** Fills each parameter with its first allowed value, or else with 1. */
const addressOf = ({ path, params, defaults }) =>
  path
    .split("/")
    .map((segment) =>
      paramIn(segment)
        ? (defaults?.[paramIn(segment)] ?? params?.[paramIn(segment)]?.options?.[0] ?? 1)
        : segment,
    )
    .join("/");

for (const route of routes.filter(({ path }) => !isOutside(path))) {
  test(`axe finds nothing on ${route.path}`, async ({ page, context, app, dock }) => {
    if (!mayOpen(addressOf(route), null, routes)) {
      const token = { sub: "oidc:1", email: ADMIN };
      const value = await encode({ token, salt: COOKIE, secret: AUTH_SECRET });
      await context.addCookies([{ name: COOKIE, value, url: app.url }]);
    }
    await page.goto(addressOf(route));
    await expect(page).not.toHaveURL(/\/sign-in\?/);
    await dock.hydrated();
    await expectAccessible(page);

    await dock.button("Voice panel").click();
    await dock.root.getByRole("group").getByRole("button").first().waitFor();
    await expectAccessible(page);
  });
}
