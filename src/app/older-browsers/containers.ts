// Stands in for container queries. The build has every `cqw` and `cqh` go by a variable if there is one, and marks
// each container's rule with `--container-type`. The usual polyfill rewrites stylesheets, which our policy forbids.

/** As in the `narrow` variant. */
const NARROW_PX = 400;

/** Keeps those variables true on every container that is on the page, now or later. */
export function measureContainers(): void {
  const rules = [...document.styleSheets].flatMap(containerRulesIn);
  const anyContainer = rules.map(({ selectorText }) => selectorText).join();
  const hasHeight = (element: Element) =>
    rules.some((rule) => typeIn(rule) === 'size' && element.matches(rule.selectorText));

  function measure(container: HTMLElement): void {
    const { paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(container);
    const width = container.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight);
    const height = container.clientHeight - Number.parseFloat(paddingTop) - Number.parseFloat(paddingBottom);
    container.style.setProperty('--container-width', `${width}`);
    container.style.setProperty('--cqw', `${width / 100}px`);
    if (hasHeight(container)) container.style.setProperty('--cqh', `${height / 100}px`);
    container.toggleAttribute('data-narrow', width < NARROW_PX);
  }

  // In the next frame, since measuring can resize what is being observed.
  const resizes = new ResizeObserver((entries) =>
    requestAnimationFrame(() => {
      for (const { target } of entries) measure(target as HTMLElement);
    }),
  );

  function containersIn(nodes: NodeList): HTMLElement[] {
    const elements = [...nodes].filter((node) => node instanceof HTMLElement);
    return elements.flatMap((element) => [
      ...(element.matches(anyContainer) ? [element] : []),
      ...element.querySelectorAll<HTMLElement>(anyContainer),
    ]);
  }

  new MutationObserver((changes) => {
    for (const { addedNodes, removedNodes } of changes) {
      for (const container of containersIn(removedNodes)) resizes.unobserve(container);
      for (const container of containersIn(addedNodes)) {
        if (hasHeight(container)) container.style.contain = 'size';
        measure(container);
        resizes.observe(container);
      }
    }
  }).observe(document.body, { childList: true, subtree: true });
}

function containerRulesIn({ cssRules }: CSSStyleSheet | CSSGroupingRule): CSSStyleRule[] {
  return [...cssRules].flatMap((rule) => {
    if (rule instanceof CSSStyleRule) return typeIn(rule) ? [rule] : [];
    return rule instanceof CSSGroupingRule ? containerRulesIn(rule) : [];
  });
}

function typeIn({ style }: CSSStyleRule): string {
  return style.getPropertyValue('--container-type').trim();
}
