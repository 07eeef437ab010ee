import type { File, JSXElement } from "@babel/types";
import { insertInto, lineEndOf, type Insertion } from "./files";
import { elementsIn, fromLine, nameOf, nodesIn, parseCode } from "./syntax";

/** A layout's text with the import and the element added, and every other character as it was. */
export function addVoice(
  text: string,
  file: string,
  source: string,
): { text: string } | { problem: string } {
  const ast = parseCode(text, file);
  if (!ast) return { problem: "it does not parse" };
  const [body, other] = elementsIn(ast, "body");
  if (!body || other) return { problem: "it has more than one <body>" };
  if (!body.closingElement) return { problem: "its <body> has no closing tag" };
  const setsHtml = body.openingElement.attributes.some(
    (each) => each.type === "JSXAttribute" && nameOf(each.name) === "dangerouslySetInnerHTML",
  );
  if (setsHtml) return { problem: "its <body> has dangerouslySetInnerHTML" };

  const taken = new Set(nodesIn(ast).map(nameOf));
  let name = "Voice";
  while (taken.has(name)) name = `Navai${name}`;
  const binding = name === "Voice" ? name : `Voice as ${name}`;
  const line = fromLine(`import { ${binding} }`, source, text, ast);

  const edited = insertInto(text, [importAt(text, ast, line), childAt(text, body, `<${name} />`)]);
  return parseCode(edited, file) ? { text: edited } : { problem: "the edit would not parse" };
}

/** Comments that only work at the top of a file. */
const PRAGMA = /@ts-(no)?check|@jsx|@flow|eslint-disable(?!-)/;

function importAt(text: string, { program, comments }: File, line: string): Insertion {
  const eol = lineEndOf(text);
  const lastImport = program.body.findLast(({ type }) => type === "ImportDeclaration");
  // A comment that touches the first statement is that statement's.
  const header = comments?.findLast(
    ({ end = 0, value }) =>
      end <= (program.body[0]?.start ?? 0) &&
      (PRAGMA.test(value) || /^[ \t]*(\r?\n[ \t]*){2}/.test(text.slice(end))),
  );
  const end = (lastImport ?? program.directives.at(-1) ?? header)?.end;
  if (!end) return [text.startsWith("\uFEFF") ? 1 : 0, line + eol + eol];

  const rest = /^[ \t]*(\/\/.*|\/\*.*\*\/[ \t]*)?(?=[\r\n])/.exec(text.slice(end))?.[0];
  const added = (lastImport ? eol : eol + eol) + line;
  return rest === undefined ? [end, added + eol] : [end + rest.length, added];
}

function childAt(text: string, body: JSXElement, element: string): Insertion {
  const indentAt = (at: number) => /[\r\n]([ \t]*)$/.exec(text.slice(0, at))?.[1];
  const end = body.closingElement?.start ?? 0;
  const outer = indentAt(end);
  if (outer === undefined) return [end, element];

  const inner =
    body.children
      .filter(({ type }) => type !== "JSXText")
      .map(({ start }) => indentAt(start ?? 0))
      .find((indent) => indent !== undefined) ?? outer + (outer.includes("\t") ? "\t" : "  ");
  return [end - outer.length, inner + element + lineEndOf(text)];
}
