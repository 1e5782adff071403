/** As in "1,200". Grouped by hand, as the first `toLocaleString` takes longer than a small run. */
export function withThousands(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/** As in "1 edge" and "1,200 edges". */
export function counted(count: number, thing: string): string {
  return `${withThousands(count)} ${thing}${count === 1 ? '' : 's'}`;
}

const SHOWN_LENGTH = 60;

/** As much of `text` as a message can carry. */
export function clip(text: string): string {
  return text.length <= SHOWN_LENGTH ? text : `${text.slice(0, SHOWN_LENGTH).replace(/[\ud800-\udbff]$/, '')}…`;
}
