import assert from 'node:assert/strict';
import { readText } from '../../src/formats/read';
import { check, problemsOf } from './check';

const row = (from: number, to: number, rating: number | string, status = 1): string =>
  `${from} ${to} 0 0.1 0 ${rating} 77 0 0 0 ${status}`;
/** The first branch is on line 3. */
const file = (...rows: string[]): string =>
  `mpc.bus = [1 3; 2 1; 3 1; 4 4];\nmpc.branch = [\n${rows.join(';\n')}\n];\n`;

describe('MATPOWER', () => {
  check(
    { format: 'matpower' },
    {
      'takes 0 for no limit': { text: file(row(1, 2, 0), row(2, 3, '1.5e2')), edges: '1 -- 2 inf, 2 -- 3 150' },
      'counts each branch 1 if none in service has a limit': {
        text: file(row(1, 2, 0), row(2, 3, 9, 0), row(1, 3, '0.0')),
        edges: '1 -- 2 1, 2 -- 2 1, 1 -- 3 1',
      },
      'leaves out branches that are out of service or at an isolated bus': {
        text: file(row(1, 2, 5, 0), row(3, 4, 5), row(2, 3, 5)),
        edges: '1 -- 1 1, 3 -- 3 1, 2 -- 3 5',
        lines: [3, 4, 5],
        says: '1 out of service, and 1 at an isolated bus',
      },
      'takes another rating': { text: file(row(1, 2, 5)), weight: 'RATE_B', edges: '1 -- 2 77' },
      'reads commas, continued lines, comments and formulas in other columns': {
        text: `%{\nmpc.branch = [${row(9, 9, 9)}];\n%}\nx = 'mpc.branch = [1]'; y = x';\nmpc.branch=[ ... [\n1.0,2, 1 / 3, 2 - (1 + 1), ...\n -1 5 0 0 16.5/230 0 1 % ];\n% ${row(8, 8, 8)}\n${row(2, 3, 'Inf')}; ${row(3, 1, 6)}]`,
        edges: '1 -- 2 5, 2 -- 3 inf, 3 -- 1 6',
        lines: [6, 9, 9],
      },
      'reads a case of version 1': { text: `bus = [1 3; 2 1];\nbranch = [${row(1, 2, 5)}];`, edges: '1 -- 2 5' },
      'warns that DC lines are not read': {
        text: `${file(row(1, 2, 5))}mpc.dcline = [2 3 1];`,
        edges: '1 -- 2 5',
        problems: 'other-links@5',
      },
      'refuses an unknown bus, and a rating that is no number': {
        text: file(row(1, 7, 5), row(1, 2, '2*limit')),
        problems: 'unknown-node@3 bad-weight@4',
      },
      'refuses a row whose cells have shifted': { text: file(row(1, 2, 5), row(1, 2, '5,5')), problems: 'bad-line@4' },
      'refuses a matrix of too few columns, once': { text: file('1 2 5', '2 3 5'), problems: 'bad-line@3' },
      'refuses a matrix that never closes': { text: `mpc.branch = [\n${row(1, 2, 5)}`, problems: 'truncated@1' },
      'refuses a program that computes its branches': {
        text: "mpc = loadcase('case9');\nmpc.branch = [mpc.branch(1:4, :); extra];",
        problems: 'no-edges@2',
        says: 'mpc.branch',
      },
    },
  );

  const problemsAfter = (statement: string): string[] =>
    problemsOf(readText(file(row(1, 2, 5)) + statement, { format: 'matpower' }));

  for (const statement of [
    'mpc.branch(:, RATE_A) = 9;',
    'mpc.branch(mpc.branch(:, 6) == 0, 6) = 9900;',
    'if x, mpc.branch(3, [BR_R BR_STATUS]) = 0; end',
    'mpc.branch(:, 3:7) = 0;',
    'mpc.branch(2, :) = [];',
    'mpc.branch(:, 3) = [];',
    'mpc.branch(:, column) = 0;',
    `mpc.branch = [${row(2, 3, 1)}];`,
    'mpc.bus(2, BUS_TYPE) = NONE;',
    'mpc = change(mpc);',
  ]) {
    it(`warns of ${statement}`, () => assert.deepEqual(problemsAfter(statement), ['statement-not-run@5']));
  }

  for (const statement of [
    'mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / (Vbase^2 / Sbase);',
    'mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;',
    'mpc.branch(:, 3:4) = 0;',
    'x = mpc.branch(1, 6) == 0; % mpc.branch(:, 6) = 0',
    'mpc.branch_limit = [1 2];',
  ]) {
    it(`passes over ${statement}`, () => assert.deepEqual(problemsAfter(statement), []));
  }
});
