// What only some files need is loaded when one of them is read, as an import would slow every start of the command.

/** The bundler's. */
declare const require: <Module>(name: string) => Module;

export function saxes(): typeof import('saxes') {
  return require('saxes');
}

export function entities(): typeof import('entities/decode') {
  return require('entities/decode');
}

export function gzip(): typeof import('./text/gzip') {
  return require('./text/gzip');
}
