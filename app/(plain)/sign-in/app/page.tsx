import type { Metadata } from "next";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { Panel } from "@/components/account/panel";
import { Button } from "@/components/ui/button";
import { appRequest } from "@/lib/auth/app-token";
import { getUser } from "@/lib/auth/user";
import { describeIssues } from "@/lib/navai/server";
import { publicPath } from "@/lib/pages/address";

const title = "Sign in to the app";

export const metadata: Metadata = { title, robots: { index: false } };

/** A phone app opens this page in the system's browser to get a token. */
export default async function AppSignInPage({ searchParams }: PageProps<"/sign-in/app">) {
  const { data: asked, error } = appRequest.safeParse(await searchParams);
  if (error) {
    const problem = describeIssues(error.issues);
    return (
      <Panel title={title} text="The app sent a request that is not valid." problem={problem} />
    );
  }

  const user = await getUser({ headers: await headers() });
  if (!user) {
    const callbackUrl = `/sign-in/app?${new URLSearchParams(asked)}`;
    redirect(`/sign-in?${new URLSearchParams({ callbackUrl })}`);
  }

  const who = user.email ?? user.name ?? "you";
  return (
    <Panel title={title} text={`The app will act as ${who}. Go on only if you just asked it to.`}>
      <form method="post" action={publicPath("/api/app-code")} className="grid">
        {Object.entries(asked).map(([name, value]) => (
          <input key={name} type="hidden" name={name} value={value} />
        ))}
        <Button>Continue to the app</Button>
      </form>
    </Panel>
  );
}
