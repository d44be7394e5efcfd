// CommonJS, because every Node 20 loads JSON this way without a warning, and a bundler inlines it.
// eslint-disable-next-line @typescript-eslint/no-require-imports, no-undef
exports.version = require("./package.json").version;
