"use client";

import { useState } from "react";
import { Button } from "@/components/ui/button";
import { forgetEverything } from "@/lib/shop/browser";

export function ForgetButton() {
  const [done, setDone] = useState(false);
  function forget() {
    if (!confirm("Delete your cart, orders and profile from this browser?")) return;
    forgetEverything();
    setDone(true);
  }
  return (
    <div className="flex flex-wrap items-center gap-3">
      <Button variant="outline" className="not-hover:text-destructive" onClick={forget}>
        Delete my shop data
      </Button>
      <p aria-live="polite" className="text-sm text-muted-foreground">
        {done && "Deleted."}
      </p>
    </div>
  );
}
