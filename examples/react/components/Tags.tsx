import type { Key, Tag } from 'espalier/react'

const MAX_TAGS = 8

interface Props {
  tags: Tag<unknown>[]
  onRemove(key: Key): void
}

// The buttons are no tab stops: Backspace in the input removes tags too.
export function Tags({ tags, onRemove }: Props) {
  return (
    <>
      {tags.slice(0, MAX_TAGS).map(({ key, label }) => (
        <button
          key={key}
          type="button"
          className="tag"
          tabIndex={-1}
          aria-label={`Remove ${label}`}
          onClick={() => onRemove(key)}
        >
          <span className="label">{label}</span>
        </button>
      ))}
      {tags.length > MAX_TAGS && <span className="hint">+{tags.length - MAX_TAGS}</span>}
    </>
  )
}
