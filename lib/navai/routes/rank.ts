// A documented import path.
export { rankRoutes } from "../understanding/pages/plan";
export type { RankedRoute } from "../understanding/pages/rank";
