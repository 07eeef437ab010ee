// A documented import path.
export { planNavigation, resolveNavaiRoute } from "../understanding/pages/plan";
