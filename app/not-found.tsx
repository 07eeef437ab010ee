import type { Metadata } from "next";
import Link from "next/link";
import { Page } from "@/components/ui/page";

export const metadata: Metadata = { title: "Page not found", pagination: {} };

export default function NotFound() {
  return (
    <Page title="Page not found" description="Nothing lives at this address.">
      <Link href="/" className="button">
        Back to the start
      </Link>
    </Page>
  );
}
