"use client";

import { useRef } from "react";

export default function Loans() {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <h1>Borrowed books</h1>
      <button onClick={() => dialog.current?.showModal()}>Renew</button>
      <dialog ref={dialog} aria-label="Renew">
        <button onClick={() => dialog.current?.close()}>Close</button>
      </dialog>
    </>
  );
}
