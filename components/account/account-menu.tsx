"use client";

import Link from "next/link";
import { publicPath } from "@/lib/pages/address";
import { useOpenPage } from "@/lib/pages/use-open-page";
import { useViewer } from "@/lib/voice/viewer";
import { useVoice } from "@/lib/voice/context";

export function AccountMenu() {
  const viewer = useViewer();
  const { pathname } = useOpenPage();
  const { stop } = useVoice();

  if (viewer?.user) {
    return (
      // A plain form: the page load that follows leaves no call and no cached page behind.
      <form
        method="post"
        action={publicPath("/api/sign-out")}
        onSubmit={stop}
        className="flex items-center gap-3"
      >
        <span className="hidden max-w-40 truncate text-sm text-muted-foreground sm:block">
          {viewer.user.name ?? viewer.user.email}
        </span>
        <button className="button-quiet whitespace-nowrap">Sign out</button>
      </form>
    );
  }

  if (!viewer?.canSignIn || pathname === "/sign-in") return null;
  return (
    <Link
      href={`/sign-in?callbackUrl=${encodeURIComponent(pathname)}`}
      prefetch={false}
      className="button-quiet whitespace-nowrap"
    >
      Sign in
    </Link>
  );
}
