import { Suspense } from "react";

export default function Book({ params }: { params: Promise<{ id: string }> }) {
  return (
    <h1>
      Book <Suspense>{params.then(({ id }) => id)}</Suspense>
    </h1>
  );
}
