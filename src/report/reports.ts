import type { Report } from './answer';
import { csvReport } from './csvReport';
import { jsonReport } from './jsonReport';
import { tableReport } from './tableReport';

export const REPORTS = { table: tableReport, json: jsonReport, csv: csvReport } satisfies Record<string, Report>;

export type ReportFormat = keyof typeof REPORTS;
