import type { ComponentProps } from "react";
import { cn } from "@/lib/utils";

const LOOK = "field h-10 min-h-0 min-w-0 disabled:opacity-50 aria-invalid:border-destructive";

export function Input({ className, ...props }: ComponentProps<"input">) {
  return <input data-slot="input" className={cn(LOOK, className)} {...props} />;
}
