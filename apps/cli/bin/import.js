// Code that runs from bytecode may not use import(), so this stays out of the bundle.
exports.importModule = (url) => import(url);
