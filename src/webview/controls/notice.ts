import type { Diagnostic } from '../../graph/diagnostic';
import { type Child, element, icon, span } from '../dom';

const ICONS = { error: 'error', warning: 'warning', note: 'info' };

/** A paragraph with an icon. It puts spaces between the parts of its content. */
export function notice(severity: Diagnostic['severity'], ...content: Child[]): HTMLElement {
  const spaced = content.filter(Boolean).flatMap((child) => [child, ' ']);
  return element('p', { class: `notice ${severity}` }, icon(ICONS[severity]), span('', ...spaced));
}
