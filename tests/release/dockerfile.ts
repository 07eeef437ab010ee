import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../support/app";

export type Stage = { root: string; dir: string; env: Record<string, string>; command?: string[] };
type Run = (stage: Stage, command: string) => Promise<unknown>;

const linesOf = (file: string) =>
  fs
    .readFileSync(path.join(ROOT, file), "utf8")
    .replaceAll("\\\n", " ")
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));

/** The major version of Node in the last FROM line. */
export const nodeOfImage = () =>
  linesOf("Dockerfile")
    .flatMap((line) => /^FROM node:(\d+)/.exec(line)?.[1] ?? [])
    .at(-1);

/** Does what the Dockerfile says with no Docker: each stage is a folder. Gives the last stage. */
export async function followDockerfile(folder: string, run: Run): Promise<Stage> {
  const stages = new Map<string, Stage>();
  let stage!: Stage;

  for (const line of linesOf("Dockerfile")) {
    const [instruction, ...words] = line.split(/\s+/);
    const rest = words.join(" ");
    switch (instruction) {
      case "FROM": {
        const name = words[2] ?? "image";
        const root = path.join(folder, name);
        stages.set(name, (stage = { root, dir: root, env: {} }));
        break;
      }
      case "WORKDIR":
        stage.dir = path.join(stage.root, rest);
        fs.mkdirSync(stage.dir, { recursive: true });
        break;
      case "COPY":
        copy(words, stage, stages);
        break;
      case "ENV":
        Object.assign(stage.env, Object.fromEntries(words.map((word) => word.split("="))));
        break;
      case "RUN":
        await run(stage, rest);
        break;
      case "CMD":
        stage.command = JSON.parse(rest);
        break;
      default:
        assert.match(instruction!, /^(ARG|USER|EXPOSE)$/, `This check cannot follow "${line}".`);
    }
  }
  return stage;
}

function copy(words: string[], stage: Stage, stages: Map<string, Stage>) {
  const from = words.find((word) => word.startsWith("--from="))?.slice("--from=".length);
  const sources = words.filter((word) => !word.startsWith("--"));
  const target = path.join(stage.dir, sources.pop()!);
  const ignored = from ? [] : linesOf(".dockerignore");
  const filter = (file: string) =>
    !ignored.some((pattern) => path.matchesGlob(path.relative(ROOT, file), pattern));

  for (const name of sources) {
    const source = path.join(from ? stages.get(from)!.root : ROOT, name);
    const isFolder = fs.statSync(source).isDirectory();
    const copied = isFolder ? target : path.join(target, path.basename(name));
    fs.cpSync(source, copied, { recursive: true, verbatimSymlinks: true, filter });
  }
}
