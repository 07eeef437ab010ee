export const MAIN = 'main, [role="main"]';
