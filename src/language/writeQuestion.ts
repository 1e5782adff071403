export * from './syntax/writeQuestion';
