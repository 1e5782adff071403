// Loaded before VS Code's server. On Windows the server asks the registry for a telemetry id, through a native module
// that we do not build, and dies if that does not load. So the module is answered by one that finds nothing.
const Module = require('node:module');

const requireModule = Module.prototype.require;
Module.prototype.require = function (name) {
  return name.endsWith('/winregistry.node') ? { GetStringRegKey: () => undefined } : requireModule.call(this, name);
};
