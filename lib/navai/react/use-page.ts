"use client";

import { useEffect, useState } from "react";
import type { FunctionOptions } from "../functions/define";
import { lend } from "../session/page";

// Both lend anew after every render, so the voice never acts on stale props or state.

let loans = 0;
const useRank = () => useState(() => ++loans)[0];

/** Lends a function to the voice while the component is mounted. */
export function useVoiceAction<Input = Record<string, never>>(
  name: string,
  options: FunctionOptions<Input, unknown>,
): void {
  const rank = useRank();
  useEffect(() =>
    lend("actions", { rank, name, options: options as FunctionOptions<unknown, unknown> }),
  );
}

/** Shows the model some of the page's state, up to 4 kB of JSON in all. */
export function useVoiceContext(name: string, value: unknown): void {
  const rank = useRank();
  useEffect(() => lend("context", { rank, name, value }));
}
