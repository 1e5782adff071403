const MARGIN = 6;
/** As VS Code gives a webview the focus, the page can lose it for a moment. */
const BLUR_GRACE_MILLISECONDS = 300;

/** A button to open under, or a point of the page to open at. */
export type Anchor = HTMLElement | { readonly x: number; readonly y: number };

let closeOpenPopup: (() => void) | undefined;

/**
 * Shows `popup` until Escape, a click elsewhere, or the loss of the focus; one at a time.
 * Returns what closes it, which gives the focus back to where it came from.
 */
export function openPopup(popup: HTMLElement, anchor: Anchor): () => void {
  closeOpenPopup?.();
  const button = anchor instanceof HTMLElement ? anchor : undefined;
  const origin = button ?? document.activeElement;
  const listening = new AbortController();
  const close = (): void => {
    if (listening.signal.aborted) return;
    listening.abort();
    if (origin instanceof HTMLElement && document.hasFocus()) origin.focus();
    button?.setAttribute('aria-expanded', 'false');
    popup.remove();
  };
  const onButton = (event: Event): boolean => button?.contains(event.target as Node) === true;
  const options = { signal: listening.signal, capture: true };
  addEventListener(
    'pointerdown',
    (event) => popup.contains(event.target as Node) || onButton(event) || close(),
    options,
  );
  addEventListener('click', (event) => onButton(event) && consume(event, close), options);
  addEventListener('keydown', (event) => event.key === 'Escape' && consume(event, close), options);
  addEventListener('resize', () => position(popup, anchor), options);
  const closeIfLeft = (): void => void (document.hasFocus() || close());
  addEventListener('blur', () => setTimeout(closeIfLeft, BLUR_GRACE_MILLISECONDS), { signal: listening.signal });
  popup.addEventListener('focusout', ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && relatedTarget !== button && !popup.contains(relatedTarget)) close();
  });

  popup.classList.add('popup');
  document.body.append(popup);
  button?.setAttribute('aria-expanded', 'true');
  position(popup, anchor);
  return (closeOpenPopup = close);
}

/** Handles an event so that neither the page nor VS Code does. */
export function consume(event: Event, handle: () => void): void {
  event.preventDefault();
  event.stopPropagation();
  handle();
}

/** Under the anchor if there is room, else above it, and always within the page. */
function position(popup: HTMLElement, anchor: Anchor): void {
  const box = anchor instanceof HTMLElement ? anchor.getBoundingClientRect() : new DOMRect(anchor.x, anchor.y);
  const fitsBelow = box.bottom + popup.offsetHeight + MARGIN <= innerHeight;
  const top = fitsBelow ? box.bottom + 2 : box.top - popup.offsetHeight - 2;
  popup.style.top = `${Math.max(MARGIN, top)}px`;
  popup.style.left = `${Math.max(MARGIN, Math.min(box.left, innerWidth - popup.offsetWidth - MARGIN))}px`;
}
