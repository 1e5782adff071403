import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { folderWith, kcuts, kcutsJson as ask } from '../support/kcuts';
import { PATH_OF_THREE, tiedRoutes, wadingGrid } from '../support/sampleGraphs';

/** A ring of three, with a tail of three on one side and a leaf on the other. */
const KITE = 'a -- b -- c -- a 2\nc -- d -- e -- f\na -- leaf\n';

type Cuts = { cuts: { weight: number; cutOff?: number }[] };
const figures = ({ cuts }: Cuts): string => cuts.map(({ weight, cutOff }) => `${weight}:${cutOff}`).join(' ');

describe('kcuts with an open end', () => {
  it('lists the worst of tied cuts first, and says what it was asked', () => {
    const { cuts, ...rest } = ask(KITE, '--anywhere', '-k', '4', '--sides');
    assert.deepEqual(rest, {
      sources: [],
      sinks: [],
      anywhere: true,
      mode: 'minimal',
      k: 4,
      status: 'complete',
      warnings: [],
    });
    assert.equal(figures({ cuts }), '1:3 1:2 1:1 1:1');
    assert.deepEqual([cuts[0].cutOffNodes, cuts[0].sourceSide], [['d', 'e', 'f'], undefined]);
  });

  it("drops the file's terminals and mode for --anywhere, and keeps those of the flags", () => {
    const { sources, sinks, cuts } = ask(`source a\nsink b\ncuts all\n${KITE}`, '--anywhere', '-s', 'f', '-k', '1');
    assert.deepEqual([sources, sinks, figures({ cuts })], [['f'], [], '1:6']);
  });

  it('counts a margin from the first cut that cuts off enough', () => {
    const answer = ask(KITE, '--anywhere', '--cut-off', '2', '--within', '50%');
    assert.deepEqual(
      [answer.cutOff, answer.within, answer.status, figures(answer)],
      [2, '50%', 'exhausted', '1:3 1:2'],
    );
  });

  it('prices a node without a weight at 1', () => {
    const { remove, cuts } = ask(KITE, '--anywhere', '--remove', 'nodes', '-k', '1');
    assert.deepEqual([remove, cuts[0].nodes], ['nodes', [{ name: cuts[0].nodes[0].name, weight: 1, spare: false }]]);
  });

  it("says so when a flag closes the open end that the file's cut-off was for", () => {
    const answer = ask(`source a\nsink *\ncut-off 3\n${KITE}`, '-t', 'leaf', '-k', '1');
    assert.deepEqual([answer.anywhere, answer.cutOff, figures(answer)], [undefined, undefined, '1:undefined']);
    assert.match(answer.warnings[0], /^Line 3: .*does not apply/);
  });

  it('shows what each cut cuts off in the table and the CSV', () => {
    const input = `source s\nsink *\ncut-off 2\ns -> a -> b -> c -> d -> e -> f\n`;
    const [heading, ...lines] = kcuts(['-', '-k', '1'], { input }).stdout.trim().split('\n');
    assert.equal(heading, 'Minimal cuts from s to anywhere that cut off at least 2 nodes');
    assert.equal(lines.at(-1)?.trim(), 'cuts off 6 nodes: a, b, c, d and 2 more');
    assert.match(kcuts(['-', '-k', '1', '--sides'], { input }).stdout, /cuts off 6 nodes: a, b, c, d, e, f\n/);
    const csv = kcuts(['-', '-k', '1', '--sides', '--format', 'csv'], { input }).stdout;
    assert.match(csv, /,label,cut_off\n1,1,true,edge,1,s,a,,1,false,,6\n1,1,true,cut-off,,,,a,,,,6\n/);
  });

  it('converts the whole question', () => {
    const flags = ['--anywhere', '-s', 'a', '--cut-off', '2', '--remove', 'both', '--within', '1.50', '-k', '7'];
    const converted = kcuts(['-', '--convert', ...flags], { input: KITE }).stdout;
    assert.deepEqual(ask(converted), ask(KITE, ...flags));
  });
});

describe('kcuts with a margin', () => {
  it('goes past the default k, but not past one that is given', () => {
    assert.equal(ask(tiedRoutes(5).replace('k 10', ''), '--within', '0').cuts.length, 32);
    assert.equal(ask(tiedRoutes(5, 12), '--within', '0').cuts.length, 12);
    assert.match(kcuts(['-', '--within', '0', '-k', '2'], { input: tiedRoutes(5) }).stdout, /may be more within/);
  });
});

describe("kcuts's advice", () => {
  const LONG_PATH = 's -> a 1\na -> b 90\nb -> c 1\nc -> d 90\nd -> e 1\ne -> f 90\nf -> t 1\n';

  it('points to --minimal when most of the list has spare members, unless the mode was chosen', () => {
    assert.match(kcuts(['-'], { input: LONG_PATH }).stderr, /^kcuts: note: 6 of these 10 cuts .* --minimal\.\n$/);
    assert.equal(kcuts(['-', '--all'], { input: LONG_PATH }).stderr, '');
    assert.equal(kcuts(['-'], { input: PATH_OF_THREE }).stderr, '');
  });

  it('says once that forcing is hard in mode minimal, and offers --all', () => {
    const { status, stderr } = kcuts(['-', '--force', '1', '--timeout', '1.5'], { input: wadingGrid(40) });
    assert.equal(status, 3);
    assert.equal(stderr.match(/may not finish.* --all/g)?.length, 1);
  });
});

describe('kcuts reads', () => {
  it('the ends and the weights that the flags choose', () => {
    const table = 'p,q,r,capacity\nx,t,s,5\n';
    assert.equal(ask(table, '--ends', 'r,q').cuts[0].weight, 5);
    assert.equal(ask(table, '--ends', '3, 2', '--unweighted').cuts[0].weight, 1);
  });

  it('positions from the table beside the file, or from the one that is named', () => {
    const cwd = folderWith({
      'edges.csv': 'from,to\ns,t\n',
      'Nodes.csv': 'id,x,y\ns,1000,2\nt,3,4\n',
      'other.csv': 'id,x,y\ns,5000,6\nt,7,8\n',
    });
    const coordinates = (...flags: string[]): string => {
      const { stdout } = kcuts(['edges.csv', '--format', 'geojson', ...flags], { cwd });
      return JSON.parse(stdout).features[0].geometry.coordinates.join(' ');
    };
    assert.equal(coordinates(), '1000,2 3,4');
    assert.equal(coordinates('--positions', 'other.csv'), '5000,6 7,8');
  });

  it('gzipped standard input', () => assert.deepEqual(ask(gzipSync(PATH_OF_THREE)), ask(PATH_OF_THREE)));
});
