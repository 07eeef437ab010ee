// The entry for turning a route list into pages, menus and guards. It needs no React.
export type { NavaiUser } from "./access";
export { gateFor, mayOpen, routesFor, type ServedPath } from "./routes/access";
export { checkRoutes, findSharedNames } from "./routes/check";
export { addressOf, LANGUAGE_PARAM } from "./routes/fill";
export { DEFAULT_ROUTES_FILE, findRoutesFile, listIn, tryRoutesFile } from "./routes/load";
export { keptParams, type OpenPage } from "./routes/open-page";
export { optionsOf } from "./routes/param-schema";
export {
  decodeSegment,
  isCatchAll,
  isLocal,
  isOptional,
  isOutside,
  loosenessOf,
  paramIn,
  paramsOf,
  segmentsOf,
  suffixOf,
} from "./routes/paths";
export { indexOf, outranks, routeAt, type Folder } from "./routes/route-index";
export type { NavaiRoute } from "./routes/types";
