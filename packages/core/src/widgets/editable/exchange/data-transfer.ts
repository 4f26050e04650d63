// Reading and writing a `DataTransfer`, which drags and the system's clipboard both use.

import { describe } from '../../../tree/describe'
import { TreeError } from '../../../tree/errors'
import { ROWS_TYPE } from './group'

export type DataByType = Record<string, string>

export const typesOf = ({ types }: DataTransfer): string[] =>
  [...types].filter((type) => type !== ROWS_TYPE)

/** Checks what `getDragData` gave, which the browser would turn into text such as "[object Object]". */
export function checkData(data: unknown): DataByType {
  const wrong = (what: string): TreeError =>
    new TreeError('invalid-option', `getDragData gave ${what}. Return text by MIME type.`)
  if (data == null) return {}
  if (describe(data) !== 'an object') throw wrong(describe(data))
  for (const [type, text] of Object.entries(data)) {
    if (typeof text !== 'string') throw wrong(`${describe(text)} for ${describe(type)}`)
  }
  return data as DataByType
}

export function writeData(dataTransfer: DataTransfer, data: DataByType): void {
  for (const [type, text] of Object.entries(data)) dataTransfer.setData(type, text)
}

/** The browser empties its own once the event is over. This one can be read later. */
export function keepData(given: DataTransfer): DataTransfer {
  const kept = new DataTransfer()
  const entries: (FileSystemEntry | null)[] = []
  for (const item of Array.from(given.items)) {
    const file = item.getAsFile()
    if (file) kept.items.add(file)
    else if (item.kind === 'string') kept.items.add(given.getData(item.type), item.type)
    else continue
    entries.push(item.webkitGetAsEntry?.() ?? null)
  }
  if (!entries.some(Boolean)) return kept
  // A dropped folder can be read only through its entry, which no copy of an item has.
  const items = Array.from(kept.items, (item, at) =>
    Object.assign(item, { webkitGetAsEntry: () => entries[at]! }),
  )
  return Object.defineProperty(kept, 'items', { value: items })
}

/** Tells whether the browser allowed it. `navigator.clipboard` would take only a few types. */
export function writeClipboard(page: Document, data: DataByType): boolean {
  const view = page.defaultView!
  let isWritten = false
  const write = (event: Event): void => {
    // Safari copies without a selection only if `beforecopy` is prevented.
    event.preventDefault()
    event.stopPropagation()
    const { type, clipboardData } = event as ClipboardEvent
    if (type !== 'copy' || !clipboardData) return
    writeData(clipboardData, data)
    isWritten = true
  }
  const types = ['beforecopy', 'copy']
  for (const type of types) view.addEventListener(type, write, true)
  page.execCommand?.('copy')
  for (const type of types) view.removeEventListener(type, write, true)
  return isWritten
}

/** For a paste by a button. The browser asks the user first, and gives text and images only. */
export async function readClipboard(): Promise<DataTransfer> {
  const read = new DataTransfer()
  for (const item of await navigator.clipboard.read()) {
    for (const type of item.types) {
      const blob = await item.getType(type)
      if (type.startsWith('text/')) read.setData(type, await blob.text())
      else read.items.add(new File([blob], type.replace('/', '.'), { type }))
    }
  }
  return read
}
