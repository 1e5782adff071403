export * from './features/analysis';
