/** Settings pages show API keys as plain text. */
export const withoutKeys = (text: string) =>
  text.replace(/\w{20,}/g, (word) => (/\d/.test(word) ? "(withheld)" : word));
