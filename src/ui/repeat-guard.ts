/** A mouse counts its own clicks, by the system's settings. Browsers do not agree on counting taps. */
const DOUBLE_TAP_MS = 500;
const DOUBLE_TAP_PX = 30;

const WORDED_CONTROLS = 'button, a, [role=menuitem], [role=option]';
const CONTROLS = `${WORDED_CONTROLS}, input, select, textarea, label, summary, [data-item-id]`;

/** A click, a tap or a stroke of Enter, and what it found. */
interface Press {
  control: Element;
  wording: string;
  /** It has done something that is not to be done twice. */
  isSpent: boolean;
  /** What else was within a finger's reach, and how each looked. */
  neighbours?: Map<Element, string>;
}

/**
 * Keeps the second click of a double click from acting on what the first one put under the pointer. The same goes
 * for a double tap, and for Enter that is held down.
 *
 * A repeat on the same control goes through, unless that has changed its words, is marked `data-once`, or has
 * submitted something.
 */
export class RepeatGuard {
  #latest: Press | undefined;
  /** The press that the one under way repeats, which may have been in another frame. */
  #repeated: Press | 'unseen' | undefined;
  #isStray = false;
  #isTouch = false;
  #pointerID = 0;
  #lastTap: PointerEvent | undefined;

  listen(signal: AbortSignal): void {
    const on = <Name extends keyof WindowEventMap>(name: Name, listener: (event: WindowEventMap[Name]) => void) =>
      window.addEventListener(name, listener, { capture: true, signal });

    on('pointerdown', (event) => this.#pointerDown(event));
    on('pointerup', (event) => this.#pointerUp(event));
    on('mousedown', (event) => this.#mouseDown(event));
    // A click without a count was made by a key or a script.
    on('click', (event) => event.detail > 0 && this.#screen(event));
    on('dblclick', (event) => this.#screen(event));
    on('keydown', (event) => {
      if (event.key !== 'Enter') return;
      this.#begin(event, event.repeat);
      this.#screen(event);
    });
    on('submit', () => this.spendPress());
  }

  /** The latest press has submitted something, so a repeat of it is to do nothing. */
  spendPress(): void {
    if (this.#latest) this.#latest.isSpent = true;
  }

  #pointerDown(event: PointerEvent): void {
    this.#isTouch = event.pointerType === 'touch' || event.pointerType === 'pen';
    this.#pointerID = event.pointerId;
    if (!this.#isTouch || !event.isPrimary) return;
    this.#begin(event, this.#lastTap !== undefined && isDoubleTap(this.#lastTap, event));
    this.#lastTap = undefined;
    if (this.#latest && !this.#isStray) this.#latest.neighbours = controlsAround(event);
    this.#screen(event);
  }

  /** A mouse's count comes only now, after its `pointerdown`. So a drag or a selection box has to be called off. */
  #mouseDown(event: MouseEvent): void {
    if (!this.#isTouch) this.#begin(event, event.detail > 1);
    this.#screen(event);
    if (this.#isStray) window.dispatchEvent(new PointerEvent('pointercancel', { pointerId: this.#pointerID }));
  }

  #pointerUp(event: PointerEvent): void {
    if (!this.#isTouch || !event.isPrimary) return;
    this.#lastTap = event;
    if (this.#isStray) swallow(event);
  }

  #begin({ target }: Event, isRepeat: boolean): void {
    const control = controlAt(target);
    this.#repeated = isRepeat ? (this.#latest ?? 'unseen') : undefined;
    this.#isStray = !this.#mayActOn(control);
    // A stray press is not remembered, so that a third is still compared with the first.
    if (this.#isStray) return;
    this.#latest = { control, wording: wordingOf(control), isSpent: control.matches('[data-once]') };
  }

  /** Asked for each event of a press, since a sheet can open while the finger is down. */
  #screen(event: Event): void {
    this.#isStray ||= !this.#mayActOn(controlAt(event.target));
    if (this.#isStray) swallow(event);
  }

  #mayActOn(control: Element): boolean {
    const first = this.#repeated;
    if (first === undefined) return true;
    if (first === 'unseen') return false;
    if (control === first.control) return !first.isSpent && wordingOf(control) === first.wording;
    return !first.isSpent && first.neighbours?.get(control) === appearanceOf(control);
  }
}

function isDoubleTap(release: PointerEvent, press: PointerEvent): boolean {
  const distance = Math.hypot(press.clientX - release.clientX, press.clientY - release.clientY);
  return press.timeStamp - release.timeStamp <= DOUBLE_TAP_MS && distance <= DOUBLE_TAP_PX;
}

function controlAt(target: EventTarget | null): Element {
  const element = target instanceof Element ? target : document.body;
  const control = element.closest(CONTROLS) ?? element;
  return (control instanceof HTMLLabelElement && control.control) || control;
}

/** Without its numbers, since a button that counts down is still the same button. */
function wordingOf(control: Element): string {
  if (!control.matches(WORDED_CONTROLS)) return '';
  return (control.getAttribute('aria-label') ?? control.textContent).replace(/\P{L}/gu, '');
}

function appearanceOf(control: Element): string {
  const { x, y } = control.getBoundingClientRect();
  return `${x} ${y} ${wordingOf(control)}`;
}

/** A quick tap on the next tile is as near as a double tap, and is meant. */
function controlsAround({ clientX, clientY }: PointerEvent): Map<Element, string> {
  const offsets = [-DOUBLE_TAP_PX, 0, DOUBLE_TAP_PX];
  const elements = offsets.flatMap((dx) => offsets.map((dy) => document.elementFromPoint(clientX + dx, clientY + dy)));
  return new Map(elements.map(controlAt).map((control) => [control, appearanceOf(control)]));
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
