import type { Project } from "./project";

const MAX_LENGTH = 60;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/.source;
const SOURCE = /^(ai|app|components|lib(?!\/navai))\//;

export function checkName(given: string): string {
  const name = given.normalize().replace(/\s+/g, " ").trim();
  if (!name) throw new Error("Give your app a name.");
  if (/\p{Cc}/u.test(name)) throw new Error("The name must not hold control characters.");
  if ([...name].length > MAX_LENGTH) throw new Error(`Keep the name to ${MAX_LENGTH} characters.`);
  return name;
}

/** Names the site, the agent and the package, and gives the package's name. */
export function rename(project: Project, name: string): string {
  setString(project, "export const SITE_NAME =", name);
  setString(project, "agentName:", `${name} Assistant`, ["ai/agent.ts"]);

  const packageName = slugOf(name);
  project.editJson<{ name: string }>("package.json", (json) => (json.name = packageName));
  if (project.has("package-lock.json")) {
    type Lock = { name: string; packages: { "": { name: string } } };
    project.editJson<Lock>("package-lock.json", (lock) => {
      lock.name = lock.packages[""].name = packageName;
    });
  }
  return packageName;
}

/** Replaces the string that follows `lead`, in whichever of the app's files has it. */
function setString(
  project: Project,
  lead: string,
  value: string,
  files = project.textFiles.filter((file) => SOURCE.test(file)),
) {
  const pattern = new RegExp(`${lead}\\s*(?:${STRING})`);
  const file = files.find((file) => project.has(file) && pattern.test(project.read(file)));
  if (!file) return console.warn(`Found no \`${lead} "…"\`, so set that name yourself.`);
  // A function, so that "$1" in a name stays as it is.
  const renamed = () => `${lead} ${JSON.stringify(value)}`;
  project.write(file, project.read(file).replace(pattern, renamed));
}

/** What npm accepts as a name. One with no Latin letter or digit gets a plain one. */
function slugOf(name: string): string {
  const plain = name.normalize("NFKD").replace(/[\p{M}'’]/gu, "");
  return (
    plain
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join("-") ?? "my-app"
  );
}
