/** The speech models that the app serves know only English. Any other language needs the browser. */
export const needsBrowserSpeech = (siteLanguage?: string): siteLanguage is string =>
  !!siteLanguage && !/^en\b/i.test(siteLanguage);
