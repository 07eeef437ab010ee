import Link from "next/link";
import { Voice } from "./voice";

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <Link href="/help">Help</Link>
        {children}
        <Voice />
      </body>
    </html>
  );
}
