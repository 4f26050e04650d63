import { library } from '../../scripts/library-config.ts'
import { shortNames } from '../../scripts/short-names.ts'

export default { ...library, plugins: shortNames, copy: ['src/style.css', 'src/style.css.d.ts'] }
