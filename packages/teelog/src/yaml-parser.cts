// CommonJS, because `require` is the one way to load a package both late and synchronously that
// bundlers follow too.
export = (): typeof import("js-yaml") => require("js-yaml");
