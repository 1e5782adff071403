import type { Diagnostic } from '../../graph/diagnostic';
import type { FileSummary } from '../../protocol/messages';
import { notice } from '../controls/notice';
import { linkButton, span } from '../dom';
import type { Store } from '../store';
import { type FlagLink, withFlagLinks } from './flagLinks';
import { showReading } from './readingChoices';

/** An error, warning or note about the file, with links to its line and to the choices that it names. */
export function diagnosticNotice(store: Store, file: FileSummary, diagnostic: Diagnostic): HTMLElement {
  const { severity, message, place } = diagnostic;
  const linkTo = ({ label, choice, change }: FlagLink): HTMLElement =>
    linkButton(label, () => {
      if (change) store.send({ type: 'setReading', ...change });
      showReading(store, choice);
    });
  return notice(
    severity,
    place && linkButton(`Line ${place.line}:`, () => store.send({ type: 'revealPlace', place })),
    span('', ...withFlagLinks(message, file).map((part) => (typeof part === 'string' ? part : linkTo(part)))),
  );
}
