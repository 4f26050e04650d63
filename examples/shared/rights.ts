export interface Right {
  key: string
  label: string
  kind: 'module' | 'folder' | 'page' | 'button'
  /** Why it cannot be granted or taken back here. */
  lock?: string
  children?: Right[]
}

/** A page with its buttons, which are given as `{ name: label }`. */
function page(key: string, label: string, buttons: Record<string, string> = {}): Right {
  const children = Object.entries(buttons).map(([name, label]): Right => ({
    key: `${key}.${name}`,
    label,
    kind: 'button',
  }))
  return { key, label, kind: 'page', children }
}

/** What a role in a shop's back office can be allowed to see and do. */
export const rights: Right[] = [
  { ...page('home', 'Home'), lock: 'for everyone' },
  {
    key: 'sales',
    label: 'Sales',
    kind: 'module',
    children: [
      page('orders', 'Orders', { edit: 'Edit an order', refund: 'Refund an order' }),
      page('customers', 'Customers', { edit: 'Edit a customer', export: 'Export customers' }),
      // A folder only sorts pages, and is no right.
      { key: 'reports', label: 'Reports', kind: 'folder', children: [page('revenue', 'Revenue')] },
    ],
  },
  {
    key: 'stock',
    label: 'Stock',
    kind: 'module',
    children: [page('products', 'Products', { add: 'Add a product', price: 'Change a price' })],
  },
  {
    key: 'settings',
    label: 'Settings',
    kind: 'module',
    children: [
      page('team', 'Team', { invite: 'Invite a member' }),
      { ...page('billing', 'Billing'), lock: 'owners only' },
    ],
  },
]

/** What the role has at the start: it sees the orders, and cannot change them. */
export const granted = ['home', 'sales', 'orders']
