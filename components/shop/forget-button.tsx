"use client";

import { useState } from "react";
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
      <button type="button" className="button-quiet text-danger" onClick={forget}>
        Delete my shop data
      </button>
      <p aria-live="polite" className="text-sm text-muted">
        {done && "Deleted."}
      </p>
    </div>
  );
}
