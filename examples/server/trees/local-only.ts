import { BlockList } from 'node:net'
import { getConnInfo } from '@hono/node-server/conninfo'
import type { MiddlewareHandler } from 'hono'
import { refuse } from './refusal.ts'

const LOCAL_NAMES = ['localhost', '127.0.0.1', '[::1]']

const loopback = new BlockList()
loopback.addSubnet('127.0.0.0', 8)
loopback.addAddress('::1', 'ipv6')

/** There is no login, so only this machine is answered, and in its browsers only our own pages. */
export const localOnly: MiddlewareHandler = async (context, next) => {
  const { address = '', addressType } = getConnInfo(context).remote
  const { hostname, origin } = new URL(context.req.url)
  // The address counts under `vite --host`; the name, when another site's DNS points here.
  const isLocal = loopback.check(address, addressType === 'IPv6' ? 'ipv6' : 'ipv4')
  if (!isLocal || !LOCAL_NAMES.includes(hostname)) refuse(403, 'Only localhost is answered.')

  const sender = context.req.header('Origin') ?? origin
  const site = context.req.header('Sec-Fetch-Site') ?? 'none'
  if (sender !== origin || !['same-origin', 'none'].includes(site)) {
    refuse(403, 'Pages of other sites are not answered.')
  }
  await next()
}
