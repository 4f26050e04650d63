/** A feature of the web platform, from MDN's browser-compat-data. */
export interface Feature {
  /** Its path: `css.properties.color`. */
  key: string
  label: string
  /** False on a branch, whether or not its children came with it. */
  isLeaf?: boolean
  children?: Feature[]
}

interface FetchOptions {
  signal?: AbortSignal
  /** Asks the server to answer with an error. */
  fail?: boolean
}

async function get(path: string, signal?: AbortSignal): Promise<Feature[]> {
  const response = await fetch(`/api/mdn/${path}`, { signal })
  if (!response.ok) throw new Error(`The server answered ${response.status}`)
  return response.json()
}

/** All the features, nested. */
export function fetchAllFeatures(signal?: AbortSignal): Promise<Feature[]> {
  return get('tree', signal)
}

/** The features directly below a key, without their own children. `''` gives the roots. */
export function fetchFeatures(key: string, { signal, fail }: FetchOptions = {}) {
  return get(`children?key=${encodeURIComponent(key)}${fail ? '&fail' : ''}`, signal)
}
