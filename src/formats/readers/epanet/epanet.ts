import { NameTable, normalName } from '../../../graph/nameTable';
import { counted, withThousands } from '../../../graph/wording';
import { EdgeAttributes } from '../../attributes/edgeAttributes';
import { warnOfRepeatedNode } from '../declaredNodes';
import { type Draft, lineAt } from '../../draft';
import { coordinateOf, setPositions } from '../../positions';
import { listed, quoted } from '../../quoting';
import { type Section, SectionRows, sectionsOf } from './sections';

/** EPANET 2.0 takes a heading's first four letters, and some files rely on it. */
const SHORT_NAMES =
  /^(?:(JUNC)(?:TIONS?)?|(RESE)(?:RVOIRS?)?|(TANK|PIPE|PUMP|RULE)S?|(VALV)(?:ES?)?|(CONT)(?:ROLS?)?|(STAT)(?:US)?|(COOR)(?:DS|DINATES?)?|(VERT)(?:ICES)?|(BACK)(?:DROP)?)$/;
/** SWMM's files have the same extension, and junctions and pumps too. */
const SWMM_SECTIONS = ['CONDUITS', 'SUBCATCHMENTS', 'OUTFALLS', 'RAINGAGES'];
const VALVE_TYPE = /^(?:PRV|PSV|PBV|FCV|TCV|GPV|PCV)/i;
const ONE_WAY_VALVE = /^P[RS]V/i;
const CLAUSE_ON_LINK = /^(?:IF|AND|OR|THEN|ELSE) (?:LINK|PIPE|PUMP|VALVE)/i;

/** A `pipe` is any link that water passes both ways. A `regulator` is one-way unless it is fixed open. */
type Kind = 'pipe' | 'checkValve' | 'pump' | 'regulator';

/** Reads a water network as the EPANET manual's "Input File Format" describes it. Sections may come in any order. */
export function readEpanet(text: string, draft: Draft): void {
  const sections = sectionsOf(text);
  const swmm = sections.find(({ name }) => SWMM_SECTIONS.includes(name));
  if (swmm) {
    const message = 'This is a SWMM model, which is not read: save its conduits as CSV, with the columns from and to.';
    draft.fail('wrong-format', message, lineAt(swmm.line));
  }
  new EpanetReader(sections, draft).read();
}

class EpanetReader {
  // By edge.
  private readonly ids: string[] = [];
  private readonly kinds: Kind[] = [];

  private readonly edgeById = new NameTable(this.ids);
  private readonly closed = new Set<number>();
  /** The links that a control or a rule names. */
  private readonly controlled = new Set<number>();
  private readonly attributes: EdgeAttributes;

  constructor(
    private readonly sections: readonly Section[],
    private readonly draft: Draft,
  ) {
    this.attributes = new EdgeAttributes(draft, []);
  }

  read(): void {
    const { draft } = this;
    this.forEachRow(['JUNC', 'RESE', 'TANK'], (row, section) => this.readNode(row, section !== 'JUNC'));
    this.readLinks();
    if (draft.errorCount > 0) return;
    if (this.ids.length === 0) {
      draft.fail('no-edges', 'The file has no rows under [PIPES], [PUMPS] or [VALVES], so it holds no EPANET network.');
    }
    this.forEachRow(['STAT'], (row) => this.readStatus(row));
    this.forEachRow(['CONT'], (row) => this.controlled.add(this.edgeOf(row.word(1))));
    this.forEachRow(['RULE'], (row) => {
      if (CLAUSE_ON_LINK.test(`${row.word(0)} ${row.word(1)}`)) this.controlled.add(this.edgeOf(row.word(2)));
    });
    this.readMap();
    this.noteDirections();
    this.leaveOutClosed();
    this.attributes.finish();
    if (draft.sources.length > 0) draft.openEnds = ['sink'];
  }

  /** `wanted` names sections by their first four letters. */
  private forEachRow(wanted: readonly string[], visit: (row: SectionRows, section: string) => void): void {
    for (const section of this.sections) {
      const name = SHORT_NAMES.test(section.name) ? section.name.slice(0, 4) : '';
      if (!wanted.includes(name)) continue;
      for (const row = new SectionRows(section); row.next();) visit(row, name);
    }
  }

  private readNode(row: SectionRows, isSupply: boolean): void {
    const { draft } = this;
    const id = row.word(0);
    const known = draft.builder.names.length;
    if (draft.builder.node(id) < known) warnOfRepeatedNode(id, row.placeOf(0), draft);
    if (isSupply) draft.sources.push({ name: id, place: row.placeOf(0) });
  }

  private readLinks(): void {
    const { attributes } = this;
    const [diameter, length] = [attributes.column('diameter'), attributes.column('length')];
    this.forEachRow(['PIPE', 'PUMP', 'VALV'], (row, section) => {
      const edge = this.addLink(row, section === 'PUMP' ? 'pump' : section === 'PIPE' ? 'pipe' : this.valveKind(row));
      if (edge < 0 || section === 'PUMP') return;
      const at = section === 'PIPE' ? 4 : 3;
      if (diameter.wantsValues) attributes.add(edge, diameter, row.word(at), { place: () => row.placeOf(at) });
      if (section !== 'PIPE') return;
      if (length.wantsValues) attributes.add(edge, length, row.word(3), { place: () => row.placeOf(3) });
      this.readPipeStatus(row, edge);
    });
  }

  /** Gives the new edge, or -1 after an error. */
  private addLink(row: SectionRows, kind: Kind): number {
    const { draft } = this;
    if (row.length < 3) {
      draft.error('bad-line', 'A link needs its id and its two nodes. Put ";" before a comment.', row.placeOf(0));
      return -1;
    }
    const from = this.endIn(row, 1);
    const to = this.endIn(row, 2);
    if (from < 0 || to < 0) return -1;
    const id = normalName(row.word(0));
    const edge = draft.addEdge(from, to, 1, kind === 'pipe', row.line);
    draft.builder.edgeLabels.set(edge, id);
    this.ids.push(id);
    this.kinds.push(kind);
    if (this.edgeById.find(id) < 0) {
      this.edgeById.add(edge);
    } else {
      const message = `The link id ${quoted(id)} is used twice. Both links are read, but a status applies only to the first. Give each its own id.`;
      draft.warn('repeated-link', message, row.placeOf(0));
    }
    return edge;
  }

  private endIn(row: SectionRows, index: number): number {
    const node = this.draft.builder.find(row.word(index));
    if (node >= 0) return node;
    const message = `The link ${quoted(row.word(0))} ends at the unknown node ${quoted(row.word(index))}. Check its spelling, or add it under [JUNCTIONS].`;
    this.draft.error('unknown-node', message, row.placeOf(index));
    return -1;
  }

  private valveKind(row: SectionRows): Kind {
    if (row.length >= 3 && !VALVE_TYPE.test(row.word(4))) {
      const message = `A valve's fifth word is its type, not ${quoted(row.word(4))}. Write PRV, PSV, PBV, FCV, TCV, GPV or PCV.`;
      this.draft.error('bad-line', message, row.placeOf(4));
    }
    return ONE_WAY_VALVE.test(row.word(4)) ? 'regulator' : 'pipe';
  }

  /** The status follows the minor loss, or stands in its place. */
  private readPipeStatus(row: SectionRows, edge: number): void {
    const at = row.length > 7 ? 7 : 6;
    const status = row.word(at);
    if (/^(?:OPEN|$)/i.test(status)) return;
    if (/^CV/i.test(status)) {
      this.kinds[edge] = 'checkValve';
      this.draft.builder.undirected[edge] = 0;
    } else if (/^CLOSE/i.test(status)) {
      this.closed.add(edge);
    } else if (!/^[-+.\d]/.test(status)) {
      this.draft.error('bad-line', `A pipe's status is Open, Closed or CV, not ${quoted(status)}.`, row.placeOf(at));
    }
  }

  /** A row has one link or the first and last of a range, and then a status, or a pump's speed or a valve's setting. */
  private readStatus(row: SectionRows): void {
    const status = row.word(row.length - 1);
    const [isOpen, isClosed] = [/^OPEN/i.test(status), /^CLOSE/i.test(status)];
    if (row.length < 2 || !(isOpen || isClosed || /^(?:ACTIVE|[+.\d])/i.test(status))) {
      const message = 'Under [STATUS], write the id of a link, and then Open, Closed or a setting.';
      return this.draft.error('bad-line', message, row.placeOf(row.length - 1));
    }
    for (const edge of row.length === 2 ? this.linkIn(row) : this.linksBetween(row.word(0), row.word(1))) {
      const kind = this.kinds[edge];
      if (isClosed || (kind === 'pump' && Number(status) === 0)) this.closed.add(edge);
      else this.closed.delete(edge);
      if (kind === 'regulator') this.draft.builder.undirected[edge] = isOpen ? 1 : 0;
    }
  }

  private linkIn(row: SectionRows): number[] {
    const edge = this.edgeOf(row.word(0));
    if (edge >= 0) return [edge];
    const message = `No link has the id ${quoted(row.word(0))}, so this status is passed over. Check its spelling.`;
    this.draft.warn('unknown-link', message, row.placeOf(0));
    return [];
  }

  private linksBetween(first: string, last: string): number[] {
    const [least, most] = [parseInt(first), parseInt(last)];
    const isWithin = (id: string): boolean =>
      least > 0 && most > 0 ? parseInt(id) >= least && parseInt(id) <= most : id >= first && id <= last;
    return [...this.ids.keys()].filter((edge) => isWithin(this.ids[edge]));
  }

  private edgeOf(id: string): number {
    return this.edgeById.find(normalName(id));
  }

  private readMap(): void {
    const { builder } = this.draft;
    this.forEachRow(['COOR', 'VERT'], (row, section) => {
      const x = coordinateOf(row.word(1));
      const y = coordinateOf(row.word(2));
      const owner = section === 'COOR' ? builder.find(row.word(0)) : this.edgeOf(row.word(0));
      if (owner < 0 || x === undefined || y === undefined) return;
      if (section === 'COOR') builder.positions.set(owner, { x, y });
      else if (!builder.bends.get(owner)?.push(x, y)) builder.bends.set(owner, [x, y]);
    });
    let inDegrees: true | undefined;
    this.forEachRow(['BACK'], (row) => {
      if (/^UNITS DEGREES/i.test(`${row.word(0)} ${row.word(1)}`)) inDegrees = true;
    });
    setPositions(builder, builder.positions, inDegrees);
  }

  private noteDirections(): void {
    const { undirected, edgeCount } = this.draft.builder;
    const oneWay = edgeCount - undirected.subarray(0, edgeCount).reduce((sum, each) => sum + each, 0);
    if (oneWay === 0 || this.draft.options.undirected) return;
    const message = `Pumps, check valves and pressure valves are one-way: ${withThousands(oneWay)} of ${counted(edgeCount, 'link')}.`;
    this.draft.note('one-way-links', message, undefined, 'direction');
  }

  private leaveOutClosed(): void {
    const closed = [...this.closed].sort((a, b) => a - b);
    if (closed.length === 0) return;
    const leftOut = closed.filter((edge) => !this.controlled.has(edge));
    for (const edge of leftOut) this.draft.builder.leaveOut(edge);
    const ids = leftOut.length > 0 ? ` (${listed(leftOut.map((edge) => this.ids[edge]))})` : '';
    const message = `Closed links: ${withThousands(leftOut.length)} left out${ids}, and ${withThousands(closed.length - leftOut.length)} kept, which a control or a rule may open.`;
    this.draft.note('closed-links', message);
  }
}
