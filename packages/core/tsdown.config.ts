import { library } from '../../scripts/library-config.ts'
import { shortNames } from '../../scripts/short-names.ts'

export default { ...library, plugins: shortNames }
