import type { Locator, Page } from 'playwright-core';
import { showView, type View } from './demo.ts';
import type { Visitor } from './visitor.ts';

const OPENS_DIALOG = '[aria-haspopup=dialog]';
/** The rows of a table offer the same, but for the first and the last, such as one's own account. */
const MENUS = '[aria-haspopup=menu]:not(tbody tr:not(:first-child, :last-child) *)';
const BUTTONS = `${OPENS_DIALOG}:not(tbody tr:not(:first-child) *)`;

/** What stands above the tabs belongs to the first tab's view. */
const regionOf = (page: Page, { path }: View) => page.locator(path.includes('tab=') ? '[role=tabpanel]' : 'main');

/** "Edit: Motor A" gives "edit". */
async function slugOf(opener: Locator): Promise<string> {
  const label = (await opener.getAttribute('aria-label')) ?? (await opener.innerText());
  const [action] = label.toLowerCase().split(/[:\n]/);
  return (action!.match(/[a-z\d]+/g) ?? []).join('-');
}

async function openMenu(menu: Locator): Promise<Locator> {
  await menu.click();
  const dropdown = menu.page().getByRole('menu');
  await dropdown.waitFor();
  return dropdown.locator(OPENS_DIALOG);
}

/**
 * Finds the dialogs that a view's buttons and menus open. Each is named after its opener, so the visitor must read
 * English. It is opened again by its opener's place, which is the same in any language.
 */
export async function dialogsOf(visitor: Visitor, view: View): Promise<View[]> {
  const found = new Map<string, View>();
  async function note(opener: Locator, find: (region: Locator) => Promise<Locator>): Promise<void> {
    const name = `${view.name}-${await slugOf(opener)}`;
    async function act(other: Visitor): Promise<void> {
      await view.act?.(other);
      const placed = await find(regionOf(other.page, view));
      // A narrow window hides some columns, with their links.
      await placed.dispatchEvent('click');
      await other.page.getByRole('dialog').waitFor();
      await other.settle();
    }
    if (!found.has(name)) found.set(name, { name, path: view.path, act });
  }

  await showView(visitor, view);
  const { page } = visitor;
  if (await page.getByRole('dialog').isVisible()) return [];
  for (const [place, button] of (await regionOf(page, view).locator(BUTTONS).all()).entries())
    await note(button, async (region) => region.locator(BUTTONS).nth(place));
  for (const [place, menu] of (await regionOf(page, view).locator(MENUS).all()).entries()) {
    const items = await openMenu(menu);
    for (const [row, item] of (await items.all()).entries())
      await note(item, async (region) => (await openMenu(region.locator(MENUS).nth(place))).nth(row));
    await menu.click();
    await page.getByRole('menu').waitFor({ state: 'detached' });
  }
  return [...found.values()];
}
