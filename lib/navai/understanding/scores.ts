// The one scale on which every source scores. A page's name, word for word, is 1.

/** From here up, no other reading of the words is worth looking for. */
export const EXACT = 0.95;
/** From here up, the best candidate is acted on. */
export const ACT = 0.75;
/** The most that a candidate can have when it may only be offered. */
export const DOUBTFUL = 0.74;
/** From here up, a candidate is offered. */
export const OFFER = 0.3;
/** What each unexplained word costs a candidate among the offers. */
export const STRAY_COST = 0.15;
export const MAX_CHOICES = 3;
