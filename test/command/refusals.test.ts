import assert from 'node:assert/strict';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_TEXT_BYTES } from '../../src/graph/limits';
import { folderWith, kcuts } from '../support/kcuts';
import { PATH_OF_THREE } from '../support/sampleGraphs';

const BAD_USAGE: [args: string, message: RegExp][] = [
  ['', /Name a file/],
  ['a.graph b.graph', /"b.graph" is one file too many/],
  ['a.graph --minmal', /no flag --minmal\. Did you mean --minimal\?/],
  ['a.graph --target t', /Did you mean --sink\?/],
  ['a.graph --constructor', /no flag --constructor/],
  ['a.graph -x', /no flag -x\.\n/],
  ['a.graph -k', /-k needs a value/],
  ['a.graph -s -t b', /-s needs a value/],
  ['a.graph --sides=yes', /--sides takes no value/],
  ['a.graph -k 0', /from 1 to 1000000, not "0"/],
  ['a.graph -k -1', /not "-1"/],
  ['a.graph -k 2.5', /not "2.5"/],
  ['a.graph -k 1000001', /not "1000001"/],
  ['a.graph --force a', /--force takes the id of one edge/],
  ['a.graph --timeout soon', /number of seconds/],
  ['a.graph --format xml', /table, json, csv, geojson, not "xml"/],
  ['a.graph --from xlsx', /graph, metis, .*not "xlsx"/],
  ['a.graph --all --minimal', /either --all or --minimal/],
  ['a.graph --weight w --unweighted', /either --weight or --unweighted/],
  ['a.graph --anywhere -s s -t t', /no end to open/],
  ['a.graph --anywhere --all', /Leave out --all/],
  ['a.graph --cut-off 2 -s s -t t', /--cut-off needs an open end/],
  ['a.graph --cut-off 0', /--cut-off takes a whole number from 1/],
  ['a.graph --cutoff 2', /Did you mean --cut-off\?/],
  ['a.graph --within -5%', /"-5%" is not a margin.*such as 10%/],
  ['a.graph --within inf', /"inf" is not a margin/],
  ['a.graph --remove links', /edges, nodes, both, not "links"/],
  ['a.graph --names both', /id, label, not "both"/],
  ['a.graph --ends from', /--ends takes two columns/],
  ['- --positions -', /not both/],
  ['a.graph --convert --forbid 1', /cannot hold --force or --forbid/],
];

const BAD_INPUT: [args: string, message: RegExp][] = [
  ['missing.graph', /^missing\.graph: There is no such file/],
  ['.', /^\.: This is a folder/],
  ['empty.graph --convert', /^empty\.graph: The graph is empty/],
  ['huge.graph', /^huge\.graph: The file is larger than 500 MB/],
  ['errors.graph', /^errors\.graph:1:3: .*\nerrors\.graph:3:8: .*\n$/],
  ['errors.graph --convert', /^errors\.graph:1:3: /],
  ['bare.graph', /--source NAME.*--anywhere.*\n.*--sink NAME/],
  ['bare.graph -s pump -t *', /"\*" is not a node.*--anywhere/],
  ['a.graph --cut-off 2', /needs an open end.*--anywhere/],
  ['open.graph --all', /only minimal cuts/],
  ['a.graph --format geojson', /--positions FILE/],
  ['a.graph --positions missing.csv', /^missing\.csv: There is no such file/],
  ['bare.graph -s pomp -t town', /"pomp".*Did you mean "pump"\?/],
  ['bare.graph -s pomp --convert', /Did you mean "pump"\?/],
  ['a.graph --force 4', /no edge 4 to force/],
];

describe('kcuts refuses', () => {
  let cwd: string;

  before(() => {
    cwd = folderWith({
      'a.graph': PATH_OF_THREE,
      'bare.graph': 'pump -> town',
      'errors.graph': 'a --> b\nb -> c\nc -> d -1\n',
      'open.graph': 'sink *\ns -> t',
      'empty.graph': '',
      'huge.graph': '',
    });
    truncateSync(join(cwd, 'huge.graph'), MAX_TEXT_BYTES + 1);
  });

  for (const [exitCode, cases] of [
    [2, BAD_USAGE],
    [1, BAD_INPUT],
  ] as const) {
    for (const [args, message] of cases) {
      it(`"${args}" with exit code ${exitCode}`, () => {
        const { status, stdout, stderr } = kcuts(args.split(' ').filter(Boolean), { cwd });
        assert.deepEqual({ status, stdout }, { status: exitCode, stdout: '' });
        assert.match(stderr, message);
      });
    }
  }

  it('standard input by that name', () => {
    assert.match(kcuts(['-'], { input: 's -> t -1' }).stderr, /^<stdin>:1:8: /);
  });
});
