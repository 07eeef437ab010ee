import type { Metadata } from "next";
import Link from "next/link";
import { Button } from "@/components/ui/button";
import { Page } from "@/components/ui/page";

export const metadata: Metadata = { title: "Page not found", pagination: {} };

export default function NotFound() {
  return (
    <Page title="Page not found" description="Nothing lives at this address.">
      <Button asChild>
        <Link href="/">Back to the start</Link>
      </Button>
    </Page>
  );
}
