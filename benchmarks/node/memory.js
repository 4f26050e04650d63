/** The bytes in use after a full collection, typed arrays included. */
export function bytesInUse() {
  // Buffers are freed a collection after their arrays.
  globalThis.gc()
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}
