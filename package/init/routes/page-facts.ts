import type { File, Node } from "@babel/types";
import { read } from "../files";
import { declared, elementsIn, nameOf, parseCode, propertyOf, textOf, valueOf } from "../syntax";

/** What a page or a layout says about itself. */
export type Facts = {
  title?: string;
  /** A layout's pattern for the titles under it, such as "%s | Acme". */
  template?: string;
  description?: string;
  heading?: string;
  hasBody?: boolean;
  /** The address, if the page does nothing but redirect there. */
  redirect?: string;
  /** The page does nothing but call `notFound()`. */
  isNotFound?: boolean;
};

export function factsOf(file: string): Facts {
  const text = read(file);
  if (file.endsWith(".mdx")) return markdownFacts(text);
  const ast = parseCode(text, file);
  if (!ast) return {};

  const call = onlyCall(ast);
  const callee = nameOf(call?.callee) ?? "";
  const target = valueOf(ast, call?.arguments[0]);
  return {
    ...metadataIn(ast),
    heading: headingIn(ast),
    hasBody: elementsIn(ast, "body").length > 0,
    redirect: /^(redirect|permanentRedirect)$/.test(callee)
      ? textOf(ast, propertyOf(ast, target, "href") ?? target)
      : undefined,
    isNotFound: callee === "notFound",
  };
}

function metadataIn(ast: File): Facts {
  const metadata = declared(ast, "metadata");
  const title = propertyOf(ast, metadata, "title");
  const field = (object: Node | undefined, key: string) =>
    textOf(ast, propertyOf(ast, object, key));
  return {
    title: textOf(ast, title) ?? field(title, "absolute") ?? field(title, "default"),
    template: field(title, "template"),
    description: field(metadata, "description"),
  };
}

function markdownFacts(text: string): Facts {
  const prose = text.replace(/^\uFEFF|\r/g, "").replace(/^(```|~~~)[^]*?^\1/gm, "");
  // In MDX, a blank line before an unindented one ends the code.
  const code = prose
    .split(/\n\n+(?=[^\s}])/)
    .find((part) => /^export const metadata\b/m.test(part));
  const ast = parseCode(code ?? "");
  return { ...(ast && metadataIn(ast)), heading: /^# +([^{<[\n]+)$/m.exec(prose)?.[1] };
}

/** Of several headings, the first may be an error's. */
function headingIn(ast: File): string | undefined {
  const [heading, other] = elementsIn(ast, "h1");
  if (!heading || other) return;
  const parts = heading.children.map((child) => {
    if (child.type === "JSXText") return child.value;
    if (child.type === "JSXExpressionContainer") return textOf(ast, child.expression);
  });
  return parts.includes(undefined) ? undefined : parts.join("");
}

/** The call that is all that the page's component does, apart from reading its params. */
function onlyCall(ast: File) {
  const exported = ast.program.body.find((node) => node.type === "ExportDefaultDeclaration");
  const page = valueOf(ast, exported?.declaration);
  if (page?.type !== "FunctionDeclaration" && page?.type !== "ArrowFunctionExpression") return;

  const body: Node[] = page.body.type === "BlockStatement" ? page.body.body : [page.body];
  let node: Node | null | undefined = body.find((statement) => !readsParams(statement));
  if (node?.type === "ReturnStatement") node = node.argument;
  else if (node?.type === "ExpressionStatement") node = node.expression;
  return node?.type === "CallExpression" ? node : undefined;
}

const readsParams = (node: Node) =>
  node.type === "VariableDeclaration" &&
  node.declarations.every(
    ({ init }) => nameOf(init?.type === "AwaitExpression" ? init.argument : init) === "params",
  );
