export * from './syntax/text';
