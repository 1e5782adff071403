export * from './features/saveQuestion';
