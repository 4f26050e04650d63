import * as core from '@espalier/core'
import { driveStore } from './drive-store.js'

export const create = (input, options) => driveStore(core, input, options)
