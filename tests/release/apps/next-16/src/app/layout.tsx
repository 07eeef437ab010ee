import Link from "next/link";
import type { ReactNode } from "react";
import "./globals.css";

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body className="flex h-dvh overflow-hidden bg-background text-foreground">
        <nav className="flex w-64 flex-col gap-2 border-r bg-muted p-4 max-md:hidden">
          <Link href="/">Stock</Link>
          <Link href="/settings">Settings</Link>
        </nav>
        <main className="flex flex-1 flex-col p-4">{children}</main>
      </body>
    </html>
  );
}
