/** Loads the YAML parser. For teelog's own use. */
export function loadParser(): typeof import("js-yaml");
