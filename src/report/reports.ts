// An answer as text, in each format that the command prints and the panel saves.

import type { Report } from './answer';
import { csvReport } from './csvReport';
import { geojsonReport } from './geojsonReport';
import { jsonReport } from './jsonReport';
import { tableReport } from './tableReport';

export const REPORTS = {
  table: tableReport,
  json: jsonReport,
  csv: csvReport,
  geojson: geojsonReport,
} satisfies Record<string, Report>;

export type ReportFormat = keyof typeof REPORTS;
