import Link from "next/link";
import { agent } from "@/ai/agent";
import { AccountMenu } from "@/components/account/account-menu";
import { Menu } from "@/components/shell/menu";
import { Shell } from "@/components/shell/shell";
import { ThemeScript } from "@/components/shell/theme-script";
import { VoiceDock } from "@/components/voice/dock";
import { Voice } from "@/components/voice/voice";
import { publicPath } from "@/lib/pages/address";
import { SITE_NAME } from "@/lib/pages/listed";
import { entriesFor } from "@/lib/pages/menu";
import { SITE_METADATA } from "@/lib/pages/metadata";
import { routes } from "@/lib/routes";
import "./globals.css";

export const metadata = SITE_METADATA;

export default function RootLayout({ children, meta }: LayoutProps<"/">) {
  return (
    <html lang={agent.language ?? "en"} suppressHydrationWarning>
      <head>
        <ThemeScript />
      </head>
      <body className="flex min-h-dvh flex-col wrap-break-word antialiased">
        <Voice>
          <header className="border-b bg-card">
            <a href="#main" className="button absolute top-2 left-2 z-10 not-focus:sr-only">
              Skip to content
            </a>
            <div className="mx-auto flex min-h-14 max-w-6xl items-center justify-between gap-4 px-4 md:ps-5 md:pe-8">
              <Link
                href="/"
                prefetch={false}
                className="flex min-w-0 items-center gap-2.5 font-semibold tracking-tight"
              >
                <span
                  className="size-7 shrink-0"
                  style={{ backgroundImage: `url(${publicPath("/icon.svg")})` }}
                />
                <span className="truncate">{SITE_NAME}</span>
              </Link>
              <AccountMenu />
            </div>
          </header>
          <Shell sidebar={<Menu publicEntries={entriesFor(null, routes)} />}>
            {children}
            {meta}
          </Shell>
          <VoiceDock />
        </Voice>
      </body>
    </html>
  );
}
