import { parse } from "@babel/parser";
import type { File, JSXElement, Node, ObjectProperty } from "@babel/types";

/** Gives nothing for code that does not parse. The app's files are read, and never run. */
export function parseCode(text: string, file = ""): File | undefined {
  // In a .ts file, `<T>value` is a cast.
  const jsx = /\.[cm]?ts$/.test(file) ? [] : (["jsx"] as const);
  try {
    return parse(text, { sourceType: "module", plugins: ["typescript", "decorators", ...jsx] });
  } catch {
    return undefined;
  }
}

export function nodesIn(node: Node | undefined): Node[] {
  if (!node) return [];
  const children = Object.values(node)
    .flat()
    .filter((child): child is Node => typeof Object(child).type === "string");
  return [node, ...children.flatMap(nodesIn)];
}

export const stringsIn = (node: Node | undefined) =>
  nodesIn(node).flatMap((each) => (each.type === "StringLiteral" ? each.value : []));

export const elementsIn = (node: Node | undefined, tag: string) =>
  nodesIn(node).filter(
    (each): each is JSXElement =>
      each.type === "JSXElement" && nameOf(each.openingElement.name) === tag,
  );

export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "StringLiteral") return node.value;
  if (node?.type === "Identifier" || node?.type === "JSXIdentifier") return node.name;
}

/** The value or function that the file's top level gives this name. */
export function declared(ast: File, name: string): Node | undefined {
  for (const statement of ast.program.body) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type === "FunctionDeclaration" && nameOf(node.id) === name) return node;
    if (node?.type !== "VariableDeclaration") continue;
    const value = node.declarations.find(({ id }) => nameOf(id) === name)?.init;
    // Names that refer to each other must not loop.
    if (value) return valueOf(without(ast, statement), value);
  }
}

const without = (ast: File, statement: Node): File => ({
  ...ast,
  program: { ...ast.program, body: ast.program.body.filter((each) => each !== statement) },
});

/** Looks through `as`, `satisfies` and the file's own constants. */
export function valueOf(ast: File, node: Node | null | undefined): Node | undefined {
  if (node?.type === "TSAsExpression" || node?.type === "TSSatisfiesExpression") {
    return valueOf(ast, node.expression);
  }
  return node?.type === "Identifier" ? declared(ast, node.name) : (node ?? undefined);
}

export function propertyOf(ast: File, object: Node | undefined, key: string): Node | undefined {
  if (object?.type !== "ObjectExpression") return;
  const property = object.properties.findLast(
    (each): each is ObjectProperty => each.type === "ObjectProperty" && nameOf(each.key) === key,
  );
  return valueOf(ast, property?.value);
}

/** The text of a value that is known without running anything. */
export function textOf(ast: File, node: Node | null | undefined): string | undefined {
  const value = valueOf(ast, node);
  if (value?.type === "StringLiteral") return value.value;
  if (value?.type !== "TemplateLiteral") return;
  const parts = value.expressions.map((each) => valueOf(ast, each));
  if (!parts.every((part) => part?.type === "StringLiteral")) return;
  return value.quasis.map((quasi, at) => quasi.value.cooked + (parts[at]?.value ?? "")).join("");
}

/** Writes `import … from` or `export … from` with the file's own quotes and semicolons. */
export function fromLine(start: string, source: string, text: string, ast: File): string {
  const { directives, body } = ast.program;
  const statements = [...directives, ...body].flatMap(nodesIn);
  const quoted = statements.find(({ type }) => /^(String|Directive)Literal$/.test(type));
  const ended = statements.find(({ type }) => ENDS_IN_SEMICOLON.test(type));
  const quote = text[quoted?.start ?? -1] ?? '"';
  const semicolon = !ended || text[(ended.end ?? 0) - 1] === ";" ? ";" : "";
  return `${start} from ${quote}${source}${quote}${semicolon}`;
}

const ENDS_IN_SEMICOLON = /^(Directive|(Import|Variable)Declaration|(Return|Expression)Statement)$/;
