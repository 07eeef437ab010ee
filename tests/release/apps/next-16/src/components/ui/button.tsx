import { Slot } from "radix-ui";
import type { ComponentProps } from "react";

export function Button({ asChild, ...props }: ComponentProps<"button"> & { asChild?: boolean }) {
  const Element = asChild ? Slot.Root : "button";
  const look = "h-9 rounded-md bg-primary px-4 text-sm text-primary-foreground";
  return <Element data-slot="button" className={look} {...props} />;
}
