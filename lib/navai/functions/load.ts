import { messageOf } from "../errors";
import { completeContext, isDefinedFunction, toDefinition } from "./define";
import type {
  NavaiFunctionContext,
  NavaiFunctionDefinition,
  NavaiFunctionModuleLoaders,
  NavaiFunctionPayload,
  NavaiFunctionsRegistry,
} from "./types";

type Callable = (...args: unknown[]) => unknown;
type Class = { new (...args: unknown[]): object; prototype: object };

/** Loads every module. One that fails costs a warning and leaves the others working. */
export async function loadNavaiFunctions(
  loaders: NavaiFunctionModuleLoaders = {},
): Promise<NavaiFunctionsRegistry> {
  const warnings: string[] = [];
  const modules = await Promise.all(
    Object.entries(loaders)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(async ([path, load]) => {
        try {
          const found = Object.entries((await load()) as object).flatMap(([key, value]) =>
            readExport(
              snakeCase(key === "default" ? fileName(path) : key),
              `${path}#${key}`,
              value,
            ),
          );
          if (!found.length) warnings.push(`[navai] Ignored ${path}: it exports no function.`);
          return found;
        } catch (error) {
          warnings.push(`[navai] Failed to load ${path}: ${messageOf(error)}`);
          return [];
        }
      }),
  );

  const byName = new Map<string, NavaiFunctionDefinition>();
  for (const definition of modules.flat()) {
    let name = definition.name;
    for (let copy = 2; byName.has(name); copy++) name = `${definition.name}_${copy}`;
    if (name !== definition.name) {
      warnings.push(`[navai] Renamed duplicated function "${definition.name}" to "${name}".`);
    }
    byName.set(name, { ...definition, name });
  }
  return { byName, ordered: [...byName.values()], warnings };
}

// Names come from exports and files, never from `.name`, which a production build shortens.
function readExport(name: string, source: string, value: unknown): NavaiFunctionDefinition[] {
  if (isDefinedFunction(value)) return [toDefinition(name, source, value)];
  if (isClass(value)) {
    return membersOf(value.prototype).flatMap(([key, method]) =>
      isCallable(method)
        ? plain(`${name}_${snakeCase(key)}`, `${source}.${key}`, method, "class", (payload) => ({
            self: new value(...listOf(payload.constructorArgs)),
            args: listOf(payload.methodArgs),
          }))
        : [],
    );
  }
  if (isCallable(value)) return [plain(name, source, value, "function", calledOn(undefined))];
  if (typeof value !== "object" || value === null || Array.isArray(value)) return [];
  // An exported zod schema is an object full of methods, none of them meant for the model.
  if ("~standard" in value) return [];
  return membersOf(value).flatMap(([key, member]) => {
    const named = [`${name}_${snakeCase(key)}`, `${source}.${key}`] as const;
    if (isDefinedFunction(member)) return toDefinition(...named, member);
    return isCallable(member) ? plain(...named, member, "function", calledOn(value)) : [];
  });
}

const PAYLOAD_HINTS = {
  function: "Arguments go in payload.args.",
  class: "Arguments go in payload.constructorArgs and payload.methodArgs.",
};

function plain(
  name: string,
  source: string,
  target: Callable,
  kind: keyof typeof PAYLOAD_HINTS,
  prepare: (payload: NavaiFunctionPayload) => { self: unknown; args: unknown[] },
): NavaiFunctionDefinition {
  return {
    name,
    source,
    description: `Runs ${name.replace(/_/g, " ")}. ${PAYLOAD_HINTS[kind]}`,
    async run(payload, context?: Partial<NavaiFunctionContext>) {
      const { self, args } = prepare(payload ?? {});
      // Padded, so that too few arguments never put the context where a value belongs.
      const padded = Array.from({ length: target.length - 1 }, (_, index) => args[index]);
      const wantsContext = target.length > args.length;
      return target.apply(self, wantsContext ? [...padded, completeContext(context)] : args);
    },
  };
}

const calledOn = (self: unknown) => (payload: NavaiFunctionPayload) => {
  if (Array.isArray(payload.args)) return { self, args: payload.args };
  if ("value" in payload) return { self, args: [payload.value] };
  return { self, args: Object.keys(payload).length ? [payload] : [] };
};

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

const isCallable = (value: unknown): value is Callable => typeof value === "function";

// Judged by its methods, since a compiler may have turned the class into a function.
const isClass = (value: unknown): value is Class =>
  isCallable(value) &&
  (/^class\b/.test(String(value)) || (!!value.prototype && membersOf(value.prototype).length > 0));

/** Own members, without running getters. A leading underscore marks a private one. */
function membersOf(owner: object): [string, unknown][] {
  return Object.entries(Object.getOwnPropertyDescriptors(owner))
    .filter(([key]) => key !== "constructor" && !key.startsWith("_"))
    .map(([key, { value }]) => [key, value]);
}

function fileName(path: string): string {
  const parts = path.replace(/(\.fn)?\.\w+$/, "").split(/[\\/]/);
  const file = parts.pop() ?? path;
  return file === "index" ? (parts.pop() ?? file) : file;
}

export function snakeCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .replace(/([A-Z])([A-Z][a-z])/g, "$1_$2")
    .replace(/[\s.$_-]+/g, "_")
    .replace(/^_|_$/g, "")
    .toLowerCase();
}
