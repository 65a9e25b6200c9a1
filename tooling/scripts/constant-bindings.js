// V8 builds a module's own `const` into the code that uses it. Any other binding at the top of an ES
// module it loads and checks at each use: a function, a `var`, and all that is imported or exported.
import MagicString from "magic-string";
import { parseAst } from "rolldown/parseAst";

/** A rolldown plugin that makes those bindings constants, without which a line takes 8% longer. */
export const constantBindings = {
  name: "constant-bindings",
  renderChunk: (code, _chunk, { format }) => (format === "es" ? withConstants(code) : null),
};

function withConstants(code) {
  const edited = new MagicString(code);
  const { body } = parseAst(code);
  const top = body.findLast(({ type }) => type === "ImportDeclaration")?.end ?? 0;
  // A linked file holds packages that have been through this already.
  let mark = "$";
  while (code.includes(`${mark}in`) || code.includes(`${mark}out`)) mark += "$";
  for (const node of body) {
    if (node.type === "FunctionDeclaration") {
      const keyword = code.slice(node.start, node.id.start);
      edited
        .overwrite(node.start, node.id.end, `\nconst ${node.id.name} = ${keyword}`)
        .appendLeft(node.end, ";");
      // They move to the top, as the declarations did by hoisting.
      if (node.start > top) edited.move(node.start, node.end, top);
    } else if (node.kind === "var" && node.declarations[0].init?.type === "ClassExpression") {
      edited.overwrite(node.start, node.start + "var".length, "const");
    } else if (node.type === "ImportDeclaration" && isNamed(node, "ImportSpecifier")) {
      for (const { start, end, imported, local } of node.specifiers) {
        edited.overwrite(start, end, `${imported.name} as ${local.name}${mark}in`);
        edited.appendLeft(node.end, `\nconst ${local.name} = ${local.name}${mark}in;`);
      }
    } else if (
      node.type === "ExportNamedDeclaration" &&
      !node.source &&
      isNamed(node, "ExportSpecifier")
    ) {
      for (const { start, end, local, exported } of node.specifiers) {
        edited.appendRight(node.start, `const ${exported.name}${mark}out = ${local.name};\n`);
        edited.overwrite(start, end, `${exported.name}${mark}out as ${exported.name}`);
      }
    }
  }
  return { code: edited.toString(), map: edited.generateMap({ hires: "boundary" }) };
}

function isNamed({ specifiers }, type) {
  return specifiers.length > 0 && specifiers.every((specifier) => specifier.type === type);
}
