import type { Metadata } from "next";
import { headers } from "next/headers";
import Link from "next/link";
import { redirect } from "next/navigation";
import { Panel } from "@/components/account/panel";
import { SignInForm } from "@/components/account/sign-in-form";
import { Button } from "@/components/ui/button";
import { localPath } from "@/lib/auth/form";
import { canSignIn, getUser } from "@/lib/auth/user";
import { mayOpen } from "@/lib/navai/pages";
import { servedPaths } from "@/lib/pages/served";
import { routes } from "@/lib/routes";

export const metadata: Metadata = { title: "Sign in", robots: { index: false } };

const NOT_LISTED = "That account may not sign in here. Try one with a verified, approved address.";
const FAILED = "Signing in did not finish. Try again. If it keeps failing, tell the site's owner.";

/** Also where proxy.ts sends everyone it turns away from a guarded page. */
export default async function SignInPage({ searchParams }: PageProps<"/sign-in">) {
  const { callbackUrl, error } = await searchParams;
  const target = localPath(callbackUrl);
  const user = await getUser({ headers: await headers() });
  // As proxy.ts decides, or the two would send a visitor back and forth.
  const isOpen = mayOpen(target, user, routes, servedPaths());

  if (user && isOpen) redirect(target);
  if (user || !canSignIn) {
    const [title, text] = user
      ? ["No access", "Your account is not allowed to open that page."]
      : ["Sign-in is off", "This site has no accounts yet, so pages that need one stay closed."];
    return (
      <Panel title={title} text={text}>
        <Button asChild className="w-full">
          <Link href="/">Go to the home page</Link>
        </Button>
      </Panel>
    );
  }

  return (
    <Panel
      title="Sign in"
      text={
        isOpen
          ? "An account opens the pages and voice features that guests do not get."
          : "That page needs an account."
      }
      problem={error && (error === "AccessDenied" ? NOT_LISTED : FAILED)}
    >
      <SignInForm callbackUrl={target} />
    </Panel>
  );
}
