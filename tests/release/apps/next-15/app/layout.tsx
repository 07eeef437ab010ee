import Link from "next/link";
import type { ReactNode } from "react";
import "./site.css";

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body id="site">
        <main>{children}</main>
        <nav>
          <Link href="/">Library</Link>
          <Link href="/loans">Loans</Link>
          <Link href="/settings">Settings</Link>
        </nav>
      </body>
    </html>
  );
}
