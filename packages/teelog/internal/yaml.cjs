// CommonJS, because `require` is the one way to load a package both late and synchronously that
// bundlers follow too.
exports.loadParser = () => require("js-yaml");
