export { createDirectoryLoader, readDirectory } from './read-directory'
export type { DirectoryItem, ReadDirectoryOptions } from './read-directory'
export { writeDirectory } from './write-directory'
export type { WritableItem } from './plan-writes'
