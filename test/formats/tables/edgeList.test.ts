import assert from 'node:assert/strict';
import { readText } from '../../../src/formats/read';
import { check } from '../check';

const edges = 'a -> b 1.5, b -> c 2';

describe('edge lists', () => {
  describe('separators and quotes', () => {
    check(
      { format: 'edges' },
      {
        commas: { text: 'a,b,1.5\nb,c,2', edges, lines: [1, 2] },
        'commas and spaces': { text: 'a, b, 1.5\nb, "c" , 2', edges },
        bars: { text: 'a|b|1.5\nb|c|2', edges },
        'tabs that align': { text: 'from\tto\tweight\na\t\tb\t1.5\nb\tc\t\t2', edges },
        'tabs and spaces mixed': { text: 'a\tb 1.5\nb c\t2', edges },
        'tabs between names with spaces': {
          text: 'Road 1\tRoad 2\nRoad 2\tRoad 3',
          edges: 'Road 1 -> Road 2 1, Road 2 -> Road 3 1',
        },
        'commas between names with spaces': {
          text: 'Road 1,Road 2\nRoad 2,Road 3',
          edges: 'Road 1 -> Road 2 1, Road 2 -> Road 3 1',
        },
        'an empty cell between tabs': {
          text: 'from\tto\tcapacity\tkm\na\tb\t\t9\nb\tc\t2\t9',
          edges: 'a -> b inf, b -> c 2',
          problems: 'missing-weight',
        },
        "Excel's sep line": { text: 'sep=;\na,1;b;2', edges: 'a,1 -> b 2', lines: [2] },
        'separators, quotes and line ends in a cell': {
          text: 'from,to,note\n"a, ""x""",b,"1\n2"\nb,c,',
          edges: 'a, "x" -> b 1, b -> c 1',
          lines: [2, 4],
        },
        'curly quotes around a comma': { text: '“a, x”,b,1\nb,„c“,2', edges: 'a, x -> b 1, b -> c 2' },
        'single quotes, as Gephi allows': { text: "'to';'from';'weight'\n'b';'a';'1.5'\n'c';'b';2", edges },
        'single quotes between spaces': { text: "'a x' ‘St John’s’ 1", edges: 'a x -> St John’s 1' },
        apostrophes: {
          text: "'s-Hertogenbosch,Jones',1\n‘St John’s, x’,O'Hare,2",
          edges: "'s-Hertogenbosch -> Jones' 1, St John’s, x -> O'Hare 2",
        },
        comments: { text: '# one\na b 1.5 # two\n% three\n#b c 9\nb c 2', edges, lines: [2, 5] },
        'a name that starts like a comment': {
          text: 'from,to\n#x,b',
          edges: '#x -> b 1',
          problems: 'comment-or-edge@2',
        },
        'leading zeros': { text: '7,007,1\n0,00,2', edges: '7 -> 007 1, 0 -> 00 2' },
        'an open quote': { text: 'from,to\na,b\n"b,c\nc,d', problems: 'open-quote@3' },
        'a name with a space and no quotes': { text: 'a b 1\nb c 2\nOld Town c 3', problems: 'extra-cell@3' },
      },
    );
  });

  describe('headers', () => {
    check(
      { format: 'edges' },
      {
        'in any order and case': { text: 'Cost,Note,HEAD,Tail\n1.5,x,b,a\n2,,c,b', edges },
        'capacity before weight': {
          text: 'from,to,weight,Capacity (MW)\na,b,9,1.5\nb,c,9,2',
          edges,
          says: '"weight" could serve',
        },
        'a chosen column': { text: 'from,to,weight,Lanes\na,b,x,1.5\nb,c,9,2', weight: 'lanes', edges },
        'a column chosen by number': { text: 'a b 9 1.5\nb c 9 2', weight: '4', edges },
        'ends with longer names': { text: 'km,from_node,to_node,weight\n9,a,b,1.5\n9,b,c,2', edges },
        'a source of data beside from and to': { text: 'From,To,Weight,Source\na,b,1.5,map\nb,c,2,map', edges },
        'names of its own': { text: 'p,q,w\na,b,1.5\nb,c,2', edges, says: 'from "p" to "q"' },
        'names of its own over two columns of numbers': { text: 'p q\n1 2', edges: '1 -> 2 1' },
        'a third column of any name': { text: 'source,target,value\na,b,1.5\nb,c,2', edges, says: 'from "value"' },
        'a third column that is no weight': {
          text: 'source,target,year\na,b,1999',
          edges: 'a -> b 1',
          says: '"year" could serve',
        },
        'a title and a margin': {
          text: ',"Roads, 2024",,\n,,,\n,from,to,weight\n,a,b,1.5\n,b,c,2',
          edges,
          lines: [4, 5],
        },
        'a title that says "from" and "to"': {
          text: 'Roads from here to there\nfrom to weight\na b 1.5\nb c 2',
          edges,
        },
        'a title with a comma, above names of its own': {
          text: 'Roads, 2024\np,q,w\na,b,1.5\nb,c,2',
          edges,
          says: '1 row of title',
        },
        'a title that ends in a number, set apart': {
          text: 'Roads of 2024\n\np q w\na b 1.5\nb c 2',
          edges,
          problems: 'title@1',
        },
        'a row of units under names of its own': {
          text: 'p,q,flow\n-,-,l/s\n1,2,3\n2,3,4',
          edges: '1 -> 2 3, 2 -> 3 4',
          says: 'seems to give units',
        },
        'names of its own over an empty column': { text: 'p,q,flow\n1,2,', edges: '1 -> 2 1' },
        'a wrong weight in the second row': { text: 'a,b,1\nc,d,oops\ne,f,2', problems: 'bad-weight@2' },
        'more titles than rows': { text: 'a b 1\nb c 1\nc Old Town 2\nc x,y 1', problems: 'extra-cell@3' },
        'two words that may be a header': {
          text: 'Woher,Wohin\na,b\nb,c',
          edges: 'Woher -> Wohin 1, a -> b 1, b -> c 1',
          problems: 'first-row@1',
        },
        'two numbers that may be counts': {
          text: '3 2\n1 2\n2 3',
          edges: '3 -> 2 1, 1 -> 2 1, 2 -> 3 1',
          problems: 'first-row@1',
        },
        'two numbers that are too small for counts': { text: '1 2\n1 3\n2 3', edges: '1 -> 2 1, 1 -> 3 1, 2 -> 3 1' },
        'an edge between nodes named as the columns are': {
          text: 'source,target,weight\nsource,a,1\nsource,target,5',
          edges: 'source -> a 1, source -> target 5',
        },
        'a title and no header': { text: 'Roads\na,b,1.5\nb,c,2', edges, problems: 'title@1' },
        'the header again': { text: 'from,to,weight\na,b,1.5\nfrom,to,weight\nb,c,2', edges },
        'nodes called source and target': {
          text: 'source,target,3\nsource,a,1',
          edges: 'source -> target 3, source -> a 1',
        },
        'a wrong weight in the first row': { text: 'a,b,oops\nb,c,2', problems: 'bad-weight@1' },
        'a missing end column': { text: 'from,capacity,lanes\na,5,2', problems: 'bad-header@1' },
        'no rows under it': { text: 'from,to,weight\n', problems: 'no-edges' },
      },
    );
  });

  describe('weights', () => {
    const header = 'from;to;weight\n';
    check(
      { format: 'edges' },
      {
        'decimal commas': { text: `${header}a;b;1,125\nb;c;1.200,5`, edges: 'a -> b 1.125, b -> c 1200.5' },
        'decimal commas between spaces': { text: 'a b 1,5\nb c 2,0', edges },
        'thousands that have one meaning': {
          text: 'a,b,"1,200.5"\nb,c,"1,200,000"\nc,d,1 200',
          edges: 'a -> b 1200.5, b -> c 1200000, c -> d 1200',
        },
        '1,200 among semicolons': { text: `${header}a;b;1,200`, edges: 'a -> b 1.2', problems: 'guessed-decimals@2' },
        '1,200 in quotes': { text: 'a,b,"1,200"', problems: 'bad-weight@1', says: '1200 or 1.2' },
        '1,200 without quotes': { text: 'from,to,weight\na,b,1,200', problems: 'extra-cell@2', says: '"1,200"' },
        '1.200 beside decimal commas': { text: `${header}a;b;1.200\nb;c;2,5`, problems: 'bad-weight@2' },
        '1.125 beside commas in another column': { text: 'from,to,weight,ids\na,b,1.125,"1,2"', edges: 'a -> b 1.125' },
        'a missing weight counts 1': {
          text: `${header}a;b;\nb;c;NA\nc;d;2`,
          edges: 'a -> b 1, b -> c 1, c -> d 2',
          problems: 'missing-weight',
          says: '2 edges of 3',
        },
        'a missing chosen value cannot be cut': {
          text: 'from,to,km\na,b\nb,c,2',
          weight: 'km',
          edges: 'a -> b inf, b -> c 2',
          problems: 'missing-weight',
        },
        'errors come in the order of their lines': {
          text: `${header}a;b;-1\nb;;1\nb;c;NaN`,
          problems: 'bad-weight@2 missing-node@3 bad-weight@4',
        },
      },
    );

    it('points at the wrong cell', () => {
      assert.deepEqual(readText('from,to,weight\nx,x,x').diagnostics[0].place, { line: 2, column: 5, length: 1 });
    });

    it('offers the columns that hold numbers', () => {
      const { weightColumns } = readText('id,from,to,road,weight,km\n1,a,b,A1,2,3');
      assert.deepEqual(weightColumns, { chosen: 'weight', candidates: ['weight', 'km'] });
    });
  });

  describe('as other programs write them', () => {
    check(
      { fileName: 'net.txt' },
      {
        Gephi: {
          text: 'Source,Target,Type,Id,Label,timeset,Weight\na,b,Undirected,0,,,1.5\nb,c,Directed,1,,,2.0',
          edges: 'a -- b 1.5, b -> c 2',
        },
        'a mistyped Type': { text: 'Source,Target,Type\na,b,Directed\nb,c,Undirectd', problems: 'bad-direction@3' },
        'a Type that is no direction': { text: 'Source,Target,Type\na,b,pipe', edges: 'a -> b 1' },
        SNAP: {
          text: '# Undirected graph: x\n# Nodes: 2 Edges: 1\n# FromNodeId\tToNodeId\n1\t2',
          edges: '1 -- 2 1',
          lines: [4],
        },
        'SNAP, cut short': { text: '# Nodes: 2 Edges: 5\n1\t2', edges: '1 -> 2 1', problems: 'wrong-count@1' },
        'KONECT with times': { text: '% sym positive\n% 1 2 2\n1 2 3 1082008561', edges: '1 -- 2 3' },
        'KONECT, bipartite': {
          text: '% bip unweighted\n1 1\n2 1',
          edges: 'L1 -- R1 1, L2 -- R1 1',
          problems: 'bipartite',
        },
        pandas: { text: ',source,target,weight\n0,a,b,1.5\n1,b,c,2.0', edges },
        'pandas without column names': { text: ',0,1,2\n0,a,b,1.5\n1,b,c,2.0', edges },
        'pandas with spaces': { text: ' source target km weight\n0 a b  1.5\n1 b c 3 2.0', edges },
        'pandas, making floats of names': {
          text: 'from,to\n1,2.0\n2,3.0',
          edges: '1 -> 2.0 1, 2 -> 3.0 1',
          problems: 'twin-nodes',
        },
        'a person, in two cases': {
          text: 'a,Mill,1\nmill,b,2',
          edges: 'a -> Mill 1, mill -> b 2',
          problems: 'twin-nodes',
        },
        'a person, with a sign that does not show': {
          text: 'a,Mill,1\nMill\u200b,b,2',
          edges: 'a -> Mill 1, Mill\u200b -> b 2',
          problems: 'twin-nodes',
        },
        "Gephi's table of nodes": {
          text: 'Id,Label,x\n0,a,1\n1,b,2',
          problems: 'wrong-format@1',
          says: 'table of nodes',
        },
        NumPy: { text: '# to from capacity\nb a 1.5e+00\nc b 2.0e+00', edges },
        "R's write.csv": { text: '"","V1","V2","V3"\n"1","a","b",1.5\n"2","b","c",2', edges },
        "R's write.table": { text: '"from" "to" "weight"\n"1" "a" "b" 1.5\n"2" "b" "c" 2', edges },
        NetworkX: {
          text: `a b {'x': {'weight': 9}, 'n': "it's, 'weight': 9", 'weight': 1.5}\nb c {'weight': np.int64(2)}`,
          edges,
        },
        'NetworkX with commas': { text: "a x,b,{'weight': 1.5, 'km': 3}", edges: 'a x -> b 1.5' },
        'a NetworkX grid': { text: '(0, 0) (0, 1) {}', edges: '(0, 0) -> (0, 1) 1' },
        'NetworkX with spaces in names': { text: 'Old Town b {}', problems: 'bad-line@1' },
        'a matrix of numbers': {
          text: '0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0',
          problems: 'wrong-format@1',
          says: 'matrix',
        },
        'many edges on one line': { text: '1 2 3 '.repeat(30), problems: 'wrong-format@1' },
      },
    );

    it('speaks of no title where a comment names the columns', () => {
      const { diagnostics } = readText('# FromNodeId\tToNodeId\n1\t2', { format: 'edges' });
      assert.deepEqual(
        diagnostics.map(({ code }) => code),
        ['end-columns', 'weight-column'],
      );
    });
  });
});
