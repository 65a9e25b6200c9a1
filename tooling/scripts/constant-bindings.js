// V8 builds a module's own `const` into the code that uses it. Any other binding at the top of an ES
// module it loads and checks at each use: a function, a `var`, and all that is imported or exported.
import { parseAst } from "rolldown/parseAst";

/** A rolldown plugin that makes those bindings constants, which is worth a twentieth of a line's time. */
export const constantBindings = {
  name: "constant-bindings",
  renderChunk: (code, _chunk, { format }) => (format === "es" ? withConstants(code) : null),
};

function withConstants(code) {
  const textOf = (node) => code.slice(node.start, node.end);
  const [imports, aliases, functions, rest, exports] = [[], [], [], [], []];
  // A linked file holds packages that have been through this already.
  let mark = "$";
  while (code.includes(`${mark}in`) || code.includes(`${mark}out`)) mark += "$";
  let done = 0;
  for (const node of parseAst(code).body) {
    // The comments before a statement go with it.
    const before = code.slice(done, node.start);
    done = node.end;
    if (node.type === "FunctionDeclaration") {
      // They move to the top, as the declarations did by hoisting.
      const nameless = code.slice(node.start, node.id.start) + code.slice(node.id.end, node.end);
      functions.push(`${before}const ${node.id.name} = ${nameless};`);
    } else if (node.kind === "var" && node.declarations[0].init?.type === "ClassExpression") {
      rest.push(before + textOf(node).replace("var", "const"));
    } else if (node.type === "ImportDeclaration" && isNamed(node, "ImportSpecifier")) {
      const names = node.specifiers.map(({ imported, local }) => [imported.name, local.name]);
      const list = names.map(([imported, local]) => `${imported} as ${local}${mark}in`);
      imports.push(`${before}import { ${list.join(", ")} } from ${textOf(node.source)};`);
      aliases.push(...names.map(([, local]) => `\nconst ${local} = ${local}${mark}in;`));
    } else if (
      node.type === "ExportNamedDeclaration" &&
      !node.source &&
      isNamed(node, "ExportSpecifier")
    ) {
      const names = node.specifiers.map(({ local, exported }) => [local.name, exported.name]);
      const list = names.map(([, exported]) => `${exported}${mark}out as ${exported}`);
      exports.push(
        before,
        ...names.map(([local, exported]) => `const ${exported}${mark}out = ${local};\n`),
      );
      exports.push(`export { ${list.join(", ")} };`);
    } else rest.push(before + textOf(node));
  }
  return [imports, aliases, functions, rest, exports, code.slice(done)].flat().join("");
}

function isNamed({ specifiers }, type) {
  return specifiers.length > 0 && specifiers.every((specifier) => specifier.type === type);
}
