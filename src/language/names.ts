export * from './syntax/names';
