/** An example. Its component is the file in `react/pages` and `vue/pages` named after it. */
export interface Page {
  /** The hash that leads to it. */
  route: string
  name: string
  title: string
  summary: string
  credit?: { text: string; source: string; href: string }
}

const ISO = {
  text: 'Countries and subdivisions of ISO 3166, under the MIT licence, from',
  source: 'iso-3166',
  href: 'https://github.com/wooorm/iso-3166',
}

const MDN = {
  text: 'Features of the web platform, under CC0, from MDN’s',
  source: 'browser-compat-data',
  href: 'https://github.com/mdn/browser-compat-data',
}

const BOTH = {
  ...MDN,
  text: 'Regions from iso-3166, under the MIT licence, and features, under CC0, from MDN’s',
}

export const pages: Page[] = [
  {
    route: 'tree',
    name: 'Tree',
    title: 'A checkable tree',
    summary: 'Every country and its subdivisions. The strategy decides which keys are the value.',
    credit: ISO,
  },
  {
    route: 'permissions',
    name: 'Permissions',
    title: 'A permissions screen',
    summary: 'A button needs its page, but a page can be granted without its buttons.',
  },
  {
    route: 'million',
    name: 'Million',
    title: 'A million nodes',
    summary: 'The same markup with one more option: only the rows in view are rendered.',
  },
  {
    route: 'lazy',
    name: 'Lazy',
    title: 'Loading on demand',
    summary: 'Each branch is fetched when it opens. Reload the page, and all is as you left it.',
    credit: MDN,
  },
  {
    route: 'files',
    name: 'Files',
    title: 'A file explorer',
    summary: 'Search, rename, drag between panes and undo, by mouse, touch or keyboard.',
  },
  {
    route: 'tall',
    name: 'Tall',
    title: 'Rows of any height',
    summary: 'TanStack Virtual measures the rows, and asks the tree for those in view.',
    credit: ISO,
  },
  {
    route: 'select',
    name: 'Select',
    title: 'Selects',
    summary: 'Flat, grouped or a tree; one value or many; behind a button or a search box.',
    credit: ISO,
  },
  {
    route: 'menu',
    name: 'Menu',
    title: 'Menus',
    summary: 'Submenus at any depth, behind a button or a right click.',
  },
  {
    route: 'cascader',
    name: 'Cascader',
    title: 'A cascader',
    summary: 'One column for each level, with keys or whole paths as the value.',
    credit: ISO,
  },
  {
    route: 'sidebar',
    name: 'Sidebar',
    title: 'A sidebar',
    summary: 'A tree of real links that follows the current page.',
    credit: MDN,
  },
  {
    route: 'server',
    name: 'Server',
    title: 'A tree in Postgres',
    summary: 'Over 200,000 entries, of which the browser has only those that you have looked at.',
    credit: BOTH,
  },
  {
    route: 'form',
    name: 'Form',
    title: 'A form on a server',
    summary:
      'The saved record holds only ids. Each field finds its labels with one request, and a form library validates it.',
    credit: BOTH,
  },
]

/** The page of the address. What follows its route, as in `#sidebar/css`, is the page's own. */
export function currentPage(): Page {
  const [route] = location.hash.slice(1).split(/[/?]/)
  return pages.find((page) => page.route === route) ?? pages[0]!
}
