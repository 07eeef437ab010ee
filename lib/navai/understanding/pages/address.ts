const SHAPES = [
  /^[/\\]/, // /settings, //host
  /[!-~][/\\]|[/\\][!-~]/, // admin/settings, https://host
  /^[a-z][a-z+.-]*:[!-/:-~]/i, // javascript:, mailto:
  /^www\.|\w\.(?:com|org|net|io|dev|app|html?|php)\b|[a-z]\.[\w-]+\.[a-z]{2}/i,
];

/** The part of the text that is shaped like a URL or a path, if any. */
export function addressIn(text: string): string | undefined {
  const trimmed = text.normalize("NFKC").trim();
  if (/^[/\\]/.test(trimmed)) return trimmed;
  if (!/[/\\:.]\S|\S[/\\]/.test(trimmed)) return undefined;
  return trimmed
    .split(/\s+/)
    .find((part) => part.length > 1 && SHAPES.some((shape) => shape.test(part)));
}

export const isAddress = (text: string) => addressIn(text) !== undefined;

/** The address as a path on this site, without a sentence's quotes and full stop. */
export function toLocalPath(address: string): string | undefined {
  const bare = address.replace(/^["'“‘(]+|(?<=[^./])["'”’).,!?]+$/g, "");
  if (/^\/\/|\\|^[^/]*[:.]/.test(bare)) return undefined;
  return bare.startsWith("/") ? bare : `/${bare}`;
}
