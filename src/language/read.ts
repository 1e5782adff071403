export { readGraphLanguage } from './syntax/parser';
