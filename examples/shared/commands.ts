/** An item of a menu. One with children opens a submenu, unless it is a group. */
export interface Command {
  key?: string
  label?: string
  shortcut?: string
  type?: 'group' | 'divider' | 'checkbox' | 'radio'
  disabled?: boolean
  children?: Command[]
}

// An item with no label shows its key.
export const commands: Command[] = [
  { key: 'New note' },
  {
    key: 'Export',
    children: [
      { key: 'Markdown' },
      { key: 'Plain text' },
      { key: 'Image', children: [{ key: 'PNG' }, { key: 'SVG' }] },
      { key: 'Web page' },
    ],
  },
  { key: 'Duplicate' },
  { key: 'Restore', disabled: true },
  { type: 'divider' },
  {
    key: 'Style',
    type: 'group',
    children: [
      { key: 'Bold', type: 'checkbox' },
      { key: 'Italic', type: 'checkbox' },
    ],
  },
  { type: 'divider' },
  {
    key: 'Size',
    type: 'group',
    children: [
      { key: 'Small', type: 'radio' },
      { key: 'Medium', type: 'radio' },
      { key: 'Large', type: 'radio' },
    ],
  },
]
