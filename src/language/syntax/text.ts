export { withPlainSpaces } from './characters';
