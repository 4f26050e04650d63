import { fetchAllFeatures, type Feature } from './mdn'

/** A page of the site, or a heading above some. */
export interface SitePage extends Feature {
  type?: 'group'
}

const LANGUAGES = ['css', 'html', 'javascript', 'mathml', 'svg', 'webassembly']
const HOME = 'css.at-rules.container'
const PREFIX = '#sidebar/'

/** MDN's features, under two headings. */
export async function fetchSite(): Promise<SitePage[]> {
  const features = await fetchAllFeatures()
  const languages = features.filter(({ key }) => LANGUAGES.includes(key))
  const others = features.filter((feature) => !languages.includes(feature))
  return [
    { key: 'Languages', label: 'Languages', type: 'group', children: languages },
    { key: 'Platform', label: 'Platform', type: 'group', children: others },
  ]
}

// The rest stands in for your router.

export const hrefOf = (key: string | number): string => PREFIX + encodeURIComponent(key)

export function currentKey(): string {
  const { hash } = location
  return hash.startsWith(PREFIX) ? decodeURIComponent(hash.slice(PREFIX.length)) : HOME
}

/** Gives the function that stops listening. */
export function onNavigate(listener: () => void): () => void {
  addEventListener('hashchange', listener)
  return () => removeEventListener('hashchange', listener)
}
