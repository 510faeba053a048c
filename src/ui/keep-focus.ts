/**
 * When the focused control inside is removed or disabled, a browser drops the focus to the top of the page. This hands
 * it to the `data-autofocus` control, or else to the container itself. Returns a function to stop.
 */
export function keepFocusIn(container: HTMLElement): () => void {
  const observer = new MutationObserver(() => {
    const focused = document.activeElement;
    if (focused && focused !== document.body && !focused.matches(':disabled')) return;
    (container.querySelector<HTMLElement>('[data-autofocus]:not(:disabled)') ?? container).focus({
      preventScroll: true,
    });
  });
  observer.observe(container, { subtree: true, childList: true, attributeFilter: ['disabled'] });
  return () => observer.disconnect();
}
