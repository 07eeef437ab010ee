import type { ReactNode } from "react";

type Props = { title: string; text: string; problem?: string; children?: ReactNode };

/** The card that the sign-in pages share. */
export function Panel({ title, text, problem, children }: Props) {
  return (
    <section className="card mx-auto w-full max-w-sm space-y-5 p-6 sm:p-8">
      <div className="space-y-2">
        <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
        <p className="wrap-break-word text-muted-foreground">{text}</p>
      </div>
      {problem && (
        <p
          role="alert"
          className="rounded-lg border border-destructive p-3 text-sm text-destructive"
        >
          {problem}
        </p>
      )}
      {children}
    </section>
  );
}
