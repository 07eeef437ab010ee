import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { MODELS_VERSION } from "../../../lib/navai/constants";
import { PREFIXED } from "../../support/build";
import { dockOf } from "../../support/dock";
import { editRoutes } from "../serve";
import { deploy, linkPackages } from "../vercel/deploy";
import { OUTPUT_HEADER, PROXY_HEADER } from "../vercel/router";
import { fixtureBuild, installApp, openPage, WORKSPACE, type Defer } from "../workspace";

const DATA = { rsc: "1" };
const PREFETCH = { ...DATA, "next-router-prefetch": "1", "next-router-segment-prefetch": "/_tree" };
const FORMS: Record<string, string>[] = [{}, DATA, PREFETCH];

const SECRET = "Only for members";
const ENTRIES = [
  { name: "guide", path: "/guía", description: "" },
  { name: "ticket", path: "/tickets/[code]", description: "" },
  // The speech models' addresses fit this one.
  { name: "vault", path: `/[org]/${MODELS_VERSION}/[file]`, description: "", signIn: true },
];

type Site = { at(page: string): string; base: string };

/** The fixture as `vercel build` emits it, plain and then with a base path and trailing slashes. */
export async function checkVercel(defer: Defer) {
  const cli = await installApp("vercel-cli", { runtime: false });
  for (const [name, config] of Object.entries({ plain: undefined, prefixed: PREFIXED })) {
    const origin = await deploy(defer, await prepare(name, config), cli);
    const base = origin + (config?.basePath ?? "");
    const site = { base, at: (page: string) => base + (config ? page.replace(/\/?$/, "/") : page) };
    await checkPages(site);
    await checkRefusals(site);
    await checkModels(site);
    await checkNavigation(defer, site);
  }
}

async function prepare(name: string, config = {}) {
  const dir = path.join(WORKSPACE, `vercel-${name}`);
  const filter = (file: string) => path.basename(file) !== ".next";
  fs.cpSync(await fixtureBuild(), dir, { recursive: true, filter });
  linkPackages(dir);
  const inApp = (file: string) => path.join(dir, file);
  fs.renameSync(inApp("next.config.ts"), inApp("fixture.config.ts"));
  fs.writeFileSync(
    inApp("next.config.ts"),
    `import config from "./fixture.config";
    export default async (phase) => ({ ...(await config(phase)), ...${JSON.stringify(config)} });`,
  );
  fs.rmSync(inApp("app/page.tsx"));
  const vault = inApp(`app/(tracker)${ENTRIES.at(-1)!.path}`);
  fs.mkdirSync(vault, { recursive: true });
  fs.writeFileSync(path.join(vault, "page.tsx"), `export default () => <h1>${SECRET}</h1>;`);
  editRoutes(dir, (list) => list.replace("...TRACKER,", `$& ...${JSON.stringify(ENTRIES)},`));
  return dir;
}

async function ask(url: string, headers: Record<string, string>) {
  const answer = await fetch(url, { headers, redirect: "manual" });
  const output = answer.headers.get(OUTPUT_HEADER) ?? "";
  const label = `${url} with [${Object.keys(headers)}] got ${answer.status} from "${output}"`;
  return {
    status: answer.status,
    headers: answer.headers,
    text: await answer.text(),
    output,
    label,
  };
}

/** Each page, its data and its prefetch come from the output that they should. */
async function checkPages({ at, base }: Site) {
  for (const [page, source] of Object.entries({
    "/": "/navai/starter/",
    "/release-notes": "/navai/starter/static/release-notes",
    "/guía": "/navai/starter/static/gu%C3%ADa",
    "/settings/privacy": "/navai/starter/static/settings/privacy",
    "/learn/es/glossary": "/navai/starter/static/learn/es/glossary",
    "/acme/people": "/navai/starter/dynamic/",
    "/tickets/7": "/navai/starter/dynamic/",
    // A page file wins over the entries /[org]/people and /tickets/[code].
    "/docs/people": "/docs/[[...slug]]",
    "/tickets/board": "/[org]/board",
  })) {
    for (const form of FORMS) {
      const { status, headers, output, label } = await ask(at(page), form);
      // Before the fallbacks, the builder's own rule takes the base path off a prefetch. The
      // router does without, as `checkNavigation` shows.
      const isLost = form === PREFETCH && new URL(base).pathname !== "/" && !output;
      if (isLost && /starter\/(dynamic\/)?$/.test(source)) continue;
      assert.ok(status === 200 && output.includes(source), label);
      assert.match(headers.get("content-type") ?? "", form.rsc ? /x-component/ : /html/, label);
      // The router reads the page's parameters from this.
      assert.doesNotMatch(headers.get("x-nextjs-rewritten-path") ?? "", /\.rsc/, label);
      assert.ok(!headers.has("x-nextjs-rewritten-query"), label);
      if (form === PREFETCH && source.includes("static")) assert.match(output, /_tree/, label);
    }
  }
}

async function checkRefusals({ at, base }: Site) {
  for (const form of FORMS) {
    for (const page of ["/scan-1", "/help/me"]) {
      const { status, output, label } = await ask(at(page), form);
      assert.ok(status === 404 && !output, label);
    }
    const data = ["/inbox.rsc", "/admin/audit.segments/_tree.segment.rsc"].map((to) => base + to);
    for (const url of [...["/inbox", "/admin/audit", "/reports"].map(at), ...data]) {
      const answer = await fetch(url, { headers: form });
      await answer.body?.cancel();
      assert.match(answer.url, /\/sign-in\/?\?/, url);
    }
  }
  for (const page of ["/orders/abc", "/learn/fr/glossary"]) {
    const { status, label } = await ask(at(page), {});
    assert.equal(status, 404, label);
  }
}

async function checkModels({ base }: Site) {
  const folder = `${base}/models/${MODELS_VERSION}`;
  const files = fs.readdirSync(path.join(await fixtureBuild(), "public/models", MODELS_VERSION));
  for (const file of files.filter((name) => /\.(gz|js)$/.test(name))) {
    const { status, headers, label } = await ask(`${folder}/${file}`, {});
    assert.ok(status === 200 && !headers.has(PROXY_HEADER), label);
    assert.equal(headers.get("x-content-type-options"), "nosniff", label);
    assert.ok(headers.has("content-security-policy"), label);
  }
  for (const url of [
    `${folder}/other.gz`,
    `${folder}/tokens.json.gz`,
    `${folder}/TOKENS.json.gz`,
  ]) {
    for (const form of FORMS) {
      const { text, output, label } = await ask(url, form);
      assert.ok(!output.includes("[org]") && !text.includes(SECRET), label);
    }
  }
}

/** A reload would end a call. */
async function checkNavigation(defer: Defer, { at }: Site) {
  const page = await openPage(defer);
  const loads: string[] = [];
  page.on("request", (request) => request.isNavigationRequest() && loads.push(request.url()));
  await page.goto(at("/acme/board"));
  await dockOf(page).hydrated();
  const prefetch = page.waitForResponse(/acme\/people.*_rsc/);
  await page.getByRole("link", { name: "People" }).hover();
  await prefetch;
  for (const [command, address, heading] of [
    ["open teammates", "/acme/people", "People"],
    ["open the release notes", "/release-notes", "Release notes"],
    ["open ticket 7", "/tickets/7", "Ticket 7"],
    ["open the glossary", "/learn/en/glossary", "Glossary"],
    ["go home", "/", "Home"],
  ] as const) {
    await dockOf(page).type(command);
    await page.getByRole("heading", { level: 1, name: heading, exact: true }).waitFor();
    assert.equal(page.url(), at(address));
  }
  assert.deepEqual(loads, [at("/acme/board")]);
  await page.close();
}
