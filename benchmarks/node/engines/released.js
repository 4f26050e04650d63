// The released core, which `build-release.js` has built.
import * as core from '../../dist/release/index.js'
import { driveStore } from './drive-store.js'

export const create = (input, options) => driveStore(core, input, options)
