import path from "node:path";
import { faultOf } from "@/lib/navai/routes/check";
import {
  indexOf,
  isCatchAll,
  isLocal,
  isOptional,
  LANGUAGE_PARAM,
  paramIn,
  paramsOf,
  segmentsOf,
  suffixOf,
} from "@/lib/navai/pages";
import { findFiles, type PageFile } from "@/lib/pages/page-files";
import type { Project } from "../project";
import { factsOf, type Facts } from "./page-facts";

export type Page = PageFile & Facts;

/** The app's files of one kind, with what each says about itself. */
export const readFiles = ({ source }: Project, name: RegExp): Page[] =>
  findFiles(name, source)
    .map((found) => ({ ...found, file: path.posix.join(source, found.file) }))
    .sort((a, b) => (`${a.path} ${a.file}` < `${b.path} ${b.file}` ? -1 : 1))
    .map((found) => ({ ...found, ...factsOf(found.file) }));

export const holds = (layout: PageFile, { file }: PageFile) =>
  file.startsWith(`${path.posix.dirname(layout.file)}/`);

export const isInSlot = ({ file }: PageFile) => file.includes("/@");

export const isLanguage = (segment: string) => LANGUAGE_PARAM.test(paramIn(segment) ?? "");

/** A path without the parts that nobody says: /[locale]/sign-in/[[...rest]] is /sign-in. */
export const plainPath = (full: string) =>
  `/${segmentsOf(full)
    .filter((segment) => !isLanguage(segment) && !isOptional(segment))
    .join("/")}`;

/** One page for each path. Slots alone can make a page, but a catch-all in one only fills it. */
export function findPages(project: Project): Page[] {
  const files = readFiles(project, /^page$/);
  const inSlots = files
    .filter((page) => isInSlot(page) && !segmentsOf(page.path).some(isCatchAll))
    .map(({ file, path }) => ({ file, path }));
  const all = [...files.filter((page) => !isInSlot(page)), ...inSlots];
  const index = indexOf(all);
  return all
    .filter((page) => index.folderOf(page)?.entries[0] === page)
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

const SIGN_OUT = /\/(sign|log)[-_]?out(\/|$)/i;
const CALLBACK = /\/((sso|o?auth2?|oidc|saml|login|sign-?in)[-_]?)?callback(\/|$)/i;
const FROM_EMAIL = /\/(unsubscribe|(verify|confirm)-?email|auth\/(confirm|verify))(\/|$)/i;
/** A secret in a link, unless tokens are what the app is about. */
const TOKEN = /(?<!tokens?\/)\[\w*token\]/i;

/** Why the voice must not open or prefetch this page, if it must not. */
export function reasonToSkip({ path, isNotFound }: Page): string | undefined {
  if (SIGN_OUT.test(path)) return "opening it may sign the visitor out";
  if (CALLBACK.test(path)) return "it is a sign-in callback";
  if (FROM_EMAIL.test(path) || TOKEN.test(path)) return "it acts on a link from an email";
  if (isNotFound) return "it only says that a page was not found";
  return faultOf({ name: "page", path, description: "" })?.replace(/\.$/, "");
}

/** The page at which a chain of redirects ends, if it opens with no value to ask for. */
export function targetOf(page: Page, pages: Page[], seen = [page]): Page | undefined {
  const { redirect } = page;
  if (!redirect || !isLocal(redirect) || suffixOf(redirect)) return;
  const plain = plainPath(redirect);
  const next =
    pages.find((each) => each !== page && plainPath(each.path) === plain) ??
    indexOf(pages).at(redirect)?.route;
  if (!next || seen.includes(next)) return;
  if (!paramsOf(next.path).every((param) => LANGUAGE_PARAM.test(param))) return;
  return next.redirect ? targetOf(next, pages, [...seen, next]) : next;
}
