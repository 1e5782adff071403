import { FORMATS } from '../formats/format';
import { DEFAULT_K } from '../graph/limits';

const FORMATS_IN_FIRST_LINE = 8;

export const HELP = `Usage: kcuts FILE [-s NAME]... [-t NAME]... [--anywhere] [-k N] [options]

Lists the k cheapest ways to cut a network, cheapest first. FILE is a graph,
which may be gzipped, or - for standard input. Flags override the file.

The question:
  -s, --source NAME       a source; repeat for several
  -t, --sink NAME         a sink; repeat for several
      --anywhere          let any node do for an end that -s or -t leaves open
      --cut-off N         with an open end: cut off at least N nodes
      --remove WHAT       what a cut may hold: edges, nodes or both
  -k N                    how many cuts (default: the file's k, or ${DEFAULT_K})
      --within MARGIN     all cuts this close to the best, as in 10%, 5 or 0
      --all               every cut, with spare members marked (the default)
      --minimal           only cuts that need all of their members
      --force ID          only cuts that hold this edge; may repeat
      --forbid ID         protect this edge, so no cut holds it; may repeat
      --timeout SECONDS   stop searching then, and print the cuts found so far

The input (guessed from the file where left out):
      --from FORMAT       ${FORMATS.slice(0, FORMATS_IN_FIRST_LINE).join(', ')},
                          ${FORMATS.slice(FORMATS_IN_FIRST_LINE).join(', ')}
      --ends A,B          the columns of an edge's ends, by heading or number
      --weight NAME       the column or attribute that holds the weights
      --unweighted        count every edge 1
      --node-weight NAME  the attribute that holds the weights of nodes
      --undirected        read every edge as undirected
      --names KIND        whether -s and -t give a node's id or label
      --positions FILE    a table of nodes that gives their positions

The output:
      --format FORMAT     table (the default), json, csv or geojson
      --sides             also list each cut's source side, or all it cuts off
      --convert           print the input as a .graph file, in place of cuts
  -h, --help              print this text
      --version           print the version

An edge's ID is its number in the file, from 1. The Edge column shows it.

Examples:
  kcuts water.graph -k 3
  kcuts roads.csv -s Depot -t Harbour --minimal --format json
  kcuts grid.m --anywhere --cut-off 20
  echo 's -> a -> t 2' | kcuts -

Exit codes: 0 answered, 1 bad input, 2 bad usage, 3 stopped early.
`;
