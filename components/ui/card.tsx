import type { ComponentProps } from "react";
import { cn } from "@/lib/utils";

const part = (slot: string, look: string) =>
  function CardPart({ className, ...props }: ComponentProps<"div">) {
    return <div data-slot={slot} className={cn(look, className)} {...props} />;
  };

// The parts carry the side padding, so that a picture or a table can reach the card's edges.
export const Card = part("card", "card flex flex-col gap-4 px-0");
export const CardHeader = part("card-header", "grid grid-cols-[1fr_auto] gap-y-1 px-5");
export const CardTitle = part("card-title", "col-start-1 font-semibold");
export const CardDescription = part(
  "card-description",
  "col-start-1 text-sm text-muted-foreground",
);
export const CardAction = part("card-action", "col-start-2 row-span-2 row-start-1 ps-4");
export const CardContent = part("card-content", "px-5");
export const CardFooter = part("card-footer", "flex items-center px-5");
