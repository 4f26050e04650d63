/** The height that naive-ui gives a row, so that every app shows as many. */
export const ROW_HEIGHT = 30
export const VIEWPORT_HEIGHT = 600

/** Where things are in the markup of both Espalier apps. */
export const ESPALIER_SELECTORS = {
  scroller: '.scroller',
  row: '[role="treeitem"]',
  activeRow: '[data-focused]',
  toggle: '[data-espalier-part="toggle"]',
  checkbox: '[data-espalier-part="checkbox"]',
  search: 'input',
}
