import { useEffect, useSyncExternalStore } from "react";
import { useVoice } from "@/lib/voice/context";
import { CART_COOKIE, parseCart, type Items } from "./cart";
import { ORDERS_COOKIE, parseOrders } from "./orders";
import { parseProfile, PROFILE_KEY, type Profile } from "./profile";
import { COOKIE_SECONDS } from "./stored";

// The shop's data is read in the browser, so that its pages stay static.

const CHANGED = "shop-changed";
const announce = () => void dispatchEvent(new Event(CHANGED));

function readCookie(name: string): string {
  const value = new RegExp(`(?:^|; )${name}=([^;]*)`).exec(document.cookie)?.[1] ?? "";
  return new URLSearchParams(`value=${value}`).get("value") ?? "";
}

function writeCookie(name: string, value: string, seconds: number): void {
  document.cookie = `${name}=${encodeURIComponent(value)}; path=/; max-age=${seconds}; samesite=lax`;
  announce();
}

export const readCart = () => parseCart(readCookie(CART_COOKIE));
export const saveCart = (items: Items) =>
  writeCookie(CART_COOKIE, JSON.stringify(items), COOKIE_SECONDS);

function readProfile(): string {
  try {
    return localStorage.getItem(PROFILE_KEY) ?? "";
  } catch {
    return "";
  }
}

export const saveProfile = (profile: Profile) =>
  localStorage.setItem(PROFILE_KEY, JSON.stringify(profile));

export function forgetEverything(): void {
  for (const name of [CART_COOKIE, ORDERS_COOKIE]) writeCookie(name, "", 0);
  if (readProfile()) localStorage.removeItem(PROFILE_KEY);
}

function subscribe(listener: () => void) {
  // Another tab may have changed things while this one was not in front.
  const events = [CHANGED, "focus"];
  for (const event of events) addEventListener(event, listener);
  return () => events.forEach((event) => removeEventListener(event, listener));
}

/** Undefined until the page has hydrated. */
function useStored<Value>(read: () => string, parse: (stored: string) => Value) {
  // A server function sets its cookies silently, but leaves a line in the transcript.
  const { transcript } = useVoice();
  useEffect(() => announce(), [transcript]);
  const stored = useSyncExternalStore(subscribe, read, () => undefined);
  return stored === undefined ? undefined : parse(stored);
}

export const useCart = () => useStored(() => readCookie(CART_COOKIE), parseCart);
export const useOrders = () => useStored(() => readCookie(ORDERS_COOKIE), parseOrders);
export const useProfile = () => useStored(readProfile, parseProfile);
