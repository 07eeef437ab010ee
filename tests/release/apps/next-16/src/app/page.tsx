"use client";

import { useRouter } from "next/navigation";
import { Button } from "@/components/ui/button";

export default function Stock() {
  const router = useRouter();
  return (
    <>
      <h1>Stock</h1>
      <p className="flex-1 space-x-2">
        <Button onClick={() => router.push("/books/7")}>Newest</Button>
        <Button onClick={() => (document.title = "Stock was starred")}>Star</Button>
      </p>
      <footer className="flex gap-2 pl-[58%]">
        <span>Page size</span>
        <select aria-label="Page size">
          <option>10</option>
        </select>
      </footer>
    </>
  );
}
