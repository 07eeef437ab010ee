import { defineFunction, UserFacingError } from "@/lib/navai";
import { BASE_PATH, publicPath } from "@/lib/pages/address";

export const signIn = defineFunction({
  description: "Opens the sign-in page, which then returns to this one.",
  builtInPhrases: "sign_in",
  run(_input, { user, navigate }) {
    if (user) return `You are signed in as ${user.name ?? user.email ?? "a member"}.`;
    const here = location.pathname.slice(BASE_PATH.length) || "/";
    navigate(`/sign-in?callbackUrl=${encodeURIComponent(here + location.search)}`);
    return "Opened the sign-in page.";
  },
});

export const signOut = defineFunction({
  description: "Signs the visitor out.",
  builtInPhrases: "sign_out",
  run(_input, { user }) {
    if (!user) throw new UserFacingError("You are not signed in.");
    // A plain form, as the button is: the page load leaves no call and no cached page behind.
    const form = document.createElement("form");
    Object.assign(form, { method: "post", action: publicPath("/api/sign-out") });
    document.body.appendChild(form).submit();
    return "Signing you out.";
  },
});
