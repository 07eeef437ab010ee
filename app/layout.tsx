import type { Metadata } from "next";
import Link from "next/link";
import { AccountMenu } from "@/components/account/account-menu";
import { Menu } from "@/components/shell/menu";
import { ThemeScript } from "@/components/shell/theme-script";
import { VoiceDock } from "@/components/voice/dock";
import { Voice } from "@/components/voice/voice";
import { SITE_NAME } from "@/lib/pages/listed";
import { menuFor } from "@/lib/pages/menu";
import { routes } from "@/lib/routes";
import "./globals.css";

export const metadata: Metadata = { title: { default: SITE_NAME, template: `%s · ${SITE_NAME}` } };

export default function RootLayout({ children, meta }: LayoutProps<"/">) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <ThemeScript />
      </head>
      <body className="flex min-h-dvh flex-col bg-canvas wrap-break-word text-ink antialiased">
        <Voice>
          <header className="border-b bg-surface">
            <a href="#main" className="button absolute top-2 left-2 z-10 not-focus:sr-only">
              Skip to content
            </a>
            <div className="mx-auto flex min-h-14 max-w-6xl items-center justify-between gap-4 px-4 md:px-5">
              <Link
                href="/"
                prefetch={false}
                className="flex shrink-0 items-center gap-2.5 font-semibold tracking-tight"
              >
                <span className="size-7 bg-[url(/icon.svg)]" />
                {SITE_NAME}
              </Link>
              <AccountMenu />
            </div>
          </header>
          <div className="mx-auto flex w-full max-w-6xl flex-1 max-md:flex-col">
            <Menu publicItems={menuFor(null, routes)} />
            <main id="main" tabIndex={-1} className="min-w-0 flex-1 px-4 py-8 md:px-8 md:py-10">
              {children}
              {meta}
            </main>
          </div>
          <VoiceDock />
        </Voice>
      </body>
    </html>
  );
}
