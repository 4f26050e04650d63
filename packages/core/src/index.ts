export { TreeError, type TreeErrorCode } from './tree/errors'
