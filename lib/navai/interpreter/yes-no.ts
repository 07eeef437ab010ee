export function readYesNo(text: string): boolean | undefined {
  if (/^\W*(yes|sí|si)\W*$/i.test(text)) return true;
  return /^\W*no\W*$/i.test(text) ? false : undefined;
}
