import assert from 'node:assert/strict';
import { version } from '../../package.json';
import { folderWith, kcuts, kcutsJson as ask } from '../support/kcuts';
import { PATH_OF_THREE, tiedRoutes } from '../support/sampleGraphs';

const weights = (answer: { cuts: { weight: number }[] }): number[] => answer.cuts.map((cut) => cut.weight);

describe('kcuts', () => {
  it('prints a table by default, and nothing on standard error', () => {
    const { status, stdout, stderr } = kcuts(['a.graph'], { cwd: folderWith({ 'a.graph': PATH_OF_THREE }) });
    assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
    assert.match(stdout, /^ +4 +5 +\+4 +2 +5 +a -> b$/m);
  });

  it('tells k cuts from all the cuts that there are', () => {
    assert.equal(ask(PATH_OF_THREE, '-k', '4').status, 'complete');
    assert.equal(ask(PATH_OF_THREE, '-k5').status, 'exhausted');
  });

  it("lets flags override the file's k, mode and terminals", () => {
    const file = `k 2\ncuts minimal\nsource s\nsink t\n${PATH_OF_THREE}`;
    assert.deepEqual(weights(ask(file)), [1, 1]);
    assert.deepEqual(weights(ask(file, '-k', '9')), [1, 1, 5]);
    assert.deepEqual(weights(ask(file, '-k', '9', '--all')), [1, 1, 2, 5]);
    const { sources, sinks, cuts } = ask(file, '-s', 's', '--source', 'a', '--sink=b');
    assert.deepEqual([sources, sinks, weights({ cuts })], [['s', 'a'], ['b'], [5]]);
  });

  it('filters by --minimal, --force and --forbid', () => {
    assert.deepEqual(weights(ask(PATH_OF_THREE, '--minimal')), [1, 1, 5]);
    assert.deepEqual(weights(ask(PATH_OF_THREE, '--force', '1')), [1, 2]);
    assert.deepEqual(weights(ask(PATH_OF_THREE, '--forbid', '1', '--forbid', '3')), [5]);
  });

  it('lists the source side only with --sides', () => {
    assert.deepEqual(ask(PATH_OF_THREE, '--sides').cuts[3].sourceSide, ['s', 'a']);
    assert.equal(ask(PATH_OF_THREE).cuts[3].sourceSide, undefined);
  });

  it('passes --from, --weight and --undirected to the reader', () => {
    assert.deepEqual(weights(ask('from,to,cost,length\nt,s,2,7\n', '--weight', 'length', '--undirected')), [7]);
    assert.deepEqual(weights(ask('1 2 3\n', '--from', 'edges', '-s', '1', '-t', '2')), [3]);
  });

  it('takes a node whose name starts with a hyphen', () => {
    assert.deepEqual(weights(ask('"-1" -> t 3', '-s', '-1', '-t', 't')), [3]);
  });

  it('reads standard input of several megabytes, and in UTF-16', () => {
    assert.deepEqual(weights(ask(`${'# a comment\n'.repeat(300_000)}s -> t 3`)), [3]);
    assert.deepEqual(weights(ask(Buffer.from('\ufeffs -> t 3', 'utf16le'))), [3]);
  });

  it('prints sums digit for digit', () => {
    const { stdout } = kcuts(['-', '--format', 'json'], { input: 's -> t 0.1\ns -> t 0.2\ns -> t 1e-22' });
    assert.match(stdout, /"weight": 0\.3000000000000000000001,/);
  });

  it('warns both on standard error and in the JSON', () => {
    const { status, stdout, stderr } = kcuts(['-', '--format', 'json'], { input: 't -> s' });
    const { warnings } = JSON.parse(stdout);
    assert.deepEqual([status, warnings.length, stderr], [0, 1, `kcuts: warning: ${warnings[0]}\n`]);
  });

  it('stops at --timeout with exit code 3, and prints the cuts so far', () => {
    const flags = ['-k', '1000000', '--timeout', '0.05', '--format', 'json'];
    const { status, stdout, stderr } = kcuts(['-', ...flags], { input: tiedRoutes(40) });
    const answer = JSON.parse(stdout);
    assert.deepEqual([status, answer.status], [3, 'stopped']);
    assert.match(stderr, new RegExp(`--timeout 0.05, with ${answer.cuts.length} of 1000000 cuts`));
  });

  it('converts a file, with what the flags say', () => {
    const input = 'from,to,weight\nOld Bridge,b,2.5\n';
    const convert = (...flags: string[]) => kcuts(['-', '--convert', ...flags], { input }).stdout;
    assert.equal(convert(), '"Old Bridge" -> b 2.5\n');
    assert.equal(convert('-t', 'b'), 'sink b\n\n"Old Bridge" -> b 2.5\n');
    assert.equal(
      convert('-s', 'Old Bridge', '-t', 'b', '-k', '3', '--minimal'),
      'source "Old Bridge"\nsink b\nk 3\ncuts minimal\n\n"Old Bridge" -> b 2.5\n',
    );
  });

  it('takes positions from the _node.tntp beside a TNTP file', () => {
    const cwd = folderWith({
      'a_net.tntp': '<END OF METADATA>\n~\tinit_node\tterm_node\tcapacity\t;\n\t1\t2\t5\t;\n',
      'a_node.tntp': 'Node\tX\tY\t;\n1\t3\t4\t;\n2\t5\t6\t;\n',
    });
    assert.match(kcuts(['a_net.tntp', '--convert'], { cwd }).stdout, /^node 1 at 3 4$/m);
  });

  it('prints its version and its help', () => {
    assert.deepEqual(kcuts(['--version']), { status: 0, stdout: `${version}\n`, stderr: '' });
    assert.match(kcuts(['--help']).stdout, /^Usage: kcuts FILE/);
  });
});
