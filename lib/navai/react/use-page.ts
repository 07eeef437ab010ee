"use client";

import { useEffect } from "react";
import type { FunctionOptions } from "../functions/define";
import { lend } from "../session/page";

// Both lend anew after every render, so the voice never acts on stale props or state.

/** Lends a function to the voice while the component is mounted. */
export function useVoiceAction<Input = Record<string, never>>(
  name: string,
  options: FunctionOptions<Input, unknown>,
): void {
  useEffect(() => lend("actions", { name, options: options as FunctionOptions<unknown, unknown> }));
}

/** Shows the model some of the page's state, up to 4 kB of JSON in all. */
export function useVoiceContext(name: string, value: unknown): void {
  useEffect(() => lend("context", { name, value }));
}
