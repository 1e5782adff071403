export { readEdgeList } from './table';
