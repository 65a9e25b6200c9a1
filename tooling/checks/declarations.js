// Reads the declaration files that tsc writes. It relies on their regular layout: every statement
// starts a line, and whatever continues one is indented or starts with a closing bracket.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const COMMENT = /^ *\/\*[\s\S]*?\*\/\n/gm;
const PRIVATE_MEMBER = /^ +(#private;|private (?!constructor).*)\n/gm;
const NAME_LIST = /^(import|export) (type )?\{(.*)\}(?: from "(.*)")?;$/;
const LISTED_NAME = /(type )?([\w$]+)(?: as ([\w$]+))?/g;
const NAMESPACE_IMPORT = /^import (?:type )?\* as (\w+) from "(.*)";$/;
const RE_EXPORT = /^export \* from "(\.\/[\w-]+\.js)";$/;
const DEFAULT_EXPORT = /^export default ([\w$]+);$/;
const AUGMENTATION = /^declare (module "|global )/;
const DECLARATION =
  /^(export )?(?:declare )?(?:abstract )?(?:class|interface|type|function|const|enum|namespace) ([\w$]+)/;

/**
 * Gives what a file declares, without comments or private members.
 * - `declared`: by name, the statements that declare it.
 * - `imported` and `exported`: by name, `{ name, from, typeOnly }`; no `from` means this file.
 * - `augmentations`: what it adds to other modules.
 */
export function readDeclarations(path) {
  const source = readFileSync(path, "utf8").replace(COMMENT, "").replace(PRIVATE_MEMBER, "");
  const file = { declared: new Map(), imported: new Map(), exported: new Map(), augmentations: [] };
  for (const statement of source.trim().split(/\n(?=\w)/)) {
    const list = NAME_LIST.exec(statement);
    const namespace = NAMESPACE_IMPORT.exec(statement);
    const reExport = RE_EXPORT.exec(statement);
    const defaultExport = DEFAULT_EXPORT.exec(statement);
    const declaration = DECLARATION.exec(statement);
    if (list) {
      const [, direction, allTypes, names, from] = list;
      for (const [, type, name, alias] of names.matchAll(LISTED_NAME)) {
        file[`${direction}ed`].set(alias ?? name, { name, from, typeOnly: !!(allTypes ?? type) });
      }
    } else if (namespace) {
      file.imported.set(namespace[1], { name: "*", from: namespace[2] });
    } else if (declaration) {
      const [, isExported, name] = declaration;
      const text = statement.replace(/^(export )?(declare )?/, "");
      file.declared.set(name, [...(file.declared.get(name) ?? []), text]);
      if (isExported) file.exported.set(name, { name });
    } else if (reExport) {
      // Its names are listed in the file that it names, which lies beside this one.
      const other = readDeclarations(join(dirname(path), reExport[1].replace(/\.js$/, ".d.ts")));
      for (const [name, { typeOnly }] of other.exported)
        file.exported.set(name, { name, from: reExport[1], typeOnly });
    } else if (defaultExport) {
      file.exported.set("default", { name: defaultExport[1] });
    } else if (AUGMENTATION.test(statement)) {
      file.augmentations.push(statement);
    } else {
      throw new Error(`${path}: the API report cannot read this; name each export:\n${statement}`);
    }
  }
  return file;
}
