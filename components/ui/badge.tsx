import { Slot } from "@radix-ui/react-slot";
import { cva, type VariantProps } from "class-variance-authority";
import type { ComponentProps } from "react";
import { cn } from "@/lib/utils";

export const badgeVariants = cva(
  "inline-flex w-fit items-center gap-1 rounded-full border border-transparent px-2.5 py-0.5 text-xs font-medium [&>svg]:size-3",
  {
    variants: {
      variant: {
        default: "bg-primary text-primary-foreground",
        secondary: "bg-secondary text-secondary-foreground",
        destructive: "bg-destructive text-background",
        outline: "border-border",
      },
    },
    defaultVariants: { variant: "default" },
  },
);

type Props = ComponentProps<"span"> & VariantProps<typeof badgeVariants> & { asChild?: boolean };

export function Badge({ variant, asChild, className, ...props }: Props) {
  const Element = asChild ? Slot : "span";
  const look = cn(badgeVariants({ variant }), className);
  return <Element data-slot="badge" className={look} {...props} />;
}
