import { ArrowUpRight } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { isOutside } from "@/lib/navai/pages";
import type { MenuItem } from "@/lib/pages/menu-tree";

const LOOK =
  "flex items-center gap-2.5 rounded-lg px-3 py-2 text-sm font-medium text-muted-foreground hover:bg-muted hover:text-foreground aria-[current]:bg-accent aria-[current]:text-accent-foreground";

export function MenuLinks({ items, current }: { items: MenuItem[]; current?: string }) {
  const router = useRouter();
  // Where only some links have an icon, the others keep its place, so that the names line up.
  const hasIcons = items.some(({ icon }) => icon);
  return (
    <ul className="space-y-0.5 in-[li]:mt-0.5 in-[li]:ml-3 in-[li]:border-l in-[li]:pl-2">
      {items.map(({ title, path, icon, children }) => {
        const label = (
          <>
            {hasIcons && (
              <span aria-hidden className="size-4 shrink-0 *:size-4">
                {icon}
              </span>
            )}
            <span className="min-w-0">{title}</span>
          </>
        );
        return (
          <li key={`${path} ${title}`} className={hasIcons ? "[&>ul]:ml-5 [&>ul]:pl-4" : undefined}>
            {isOutside(path) ? (
              // A new tab, so that a call goes on.
              <a href={path} target="_blank" rel="noreferrer" className={LOOK}>
                {label}
                <ArrowUpRight className="size-3.5 shrink-0" />
              </a>
            ) : (
              <Link
                href={path}
                // On intent only, or a first visit would download the script of every page.
                prefetch={false}
                onPointerEnter={() => router.prefetch(path)}
                onFocus={() => router.prefetch(path)}
                aria-current={path === current ? "page" : undefined}
                className={LOOK}
              >
                {label}
              </Link>
            )}
            {children.length > 0 && <MenuLinks items={children} current={current} />}
          </li>
        );
      })}
    </ul>
  );
}
