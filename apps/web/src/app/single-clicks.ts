const ACTING = 'button, [role=menuitem], a[href]';

/**
 * Makes a double click on a button, menu item or link do one thing. By its second click, a quick server may have answered
 * the first, and a menu or dialog may have come or gone, so that another control is under the pointer.
 */
export function ignoreRepeatedClicks(): void {
  let hasActed = false;
  function onClick(event: MouseEvent) {
    // `detail` counts the clicks of a series. It is 0 for a key, and for a click that a script makes.
    if (event.detail === 1) hasActed = (event.target as Element).closest(ACTING) !== null;
    if (event.detail <= 1 || !hasActed) return;
    event.preventDefault();
    event.stopPropagation();
  }
  addEventListener('click', onClick, { capture: true });
}
