// Loaded before VS Code's server. We build none of its native modules, and it can do without all but these.
const Module = require('node:module');

const LOGGER_METHODS = 'trace debug info warn error critical setLevel setPattern clearFormatters flush drop'.split(' ');
const SILENT_LOGGER = Object.fromEntries(LOGGER_METHODS.map((name) => [name, () => {}]));

const STAND_INS = new Map([
  // On Windows the server asks the registry for a telemetry id, and dies if this does not load.
  ['../build/Release/winregistry.node', { GetStringRegKey: () => undefined }],
  // The extension host of VS Code 1.90 waits for its log file in an endless loop.
  ['@vscode/spdlog', { setFlushOn() {}, createAsyncRotatingLogger: async () => SILENT_LOGGER }],
]);

const requireModule = Module.prototype.require;
Module.prototype.require = function (name) {
  return STAND_INS.get(name) ?? requireModule.call(this, name);
};
