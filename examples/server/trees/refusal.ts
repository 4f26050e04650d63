import { HTTPException } from 'hono/http-exception'

/** Ends the request, and its transaction, with words that are meant for the user. */
export function refuse(status: 400 | 403 | 404 | 409 | 413 | 415 | 503, message: string): never {
  throw new HTTPException(status, { message })
}
