import { Slot } from "@radix-ui/react-slot";
import { cva, type VariantProps } from "class-variance-authority";
import type { ComponentProps } from "react";
import { cn } from "@/lib/utils";

// The variants and sizes are those that shadcn/ui's other components ask for.
export const buttonVariants = cva("shrink-0 [&_svg:not([class*=size-])]:size-4", {
  variants: {
    variant: {
      default: "button",
      outline: "button-quiet",
      secondary: "button bg-secondary text-secondary-foreground hover:bg-secondary/80",
      destructive: "button bg-destructive text-background hover:bg-destructive/90",
      ghost: "button-quiet border-transparent not-hover:bg-transparent",
      link: "button bg-transparent text-brand underline-offset-4 hover:underline",
    },
    size: {
      default: "h-10 min-h-0",
      xs: "h-6 min-h-0 gap-1 px-2 text-xs",
      sm: "h-8 min-h-0 px-3",
      lg: "h-11 min-h-0 px-6",
      icon: "size-10 min-h-0 p-0",
      "icon-xs": "size-6 min-h-0 p-0",
      "icon-sm": "size-8 min-h-0 p-0",
      "icon-lg": "size-11 min-h-0 p-0",
    },
  },
  defaultVariants: { variant: "default", size: "default" },
});

type Props = ComponentProps<"button"> & VariantProps<typeof buttonVariants> & { asChild?: boolean };

/** With `asChild`, its one child gets the look instead, such as a link. */
export function Button({ variant, size, asChild, className, ...props }: Props) {
  const Element = asChild ? Slot : "button";
  const look = cn(buttonVariants({ variant, size }), className);
  return <Element data-slot="button" className={look} {...props} />;
}
