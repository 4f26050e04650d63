/** Keeps an element at the pointer, from its next move on. It gives the function that ends that. */
export function followPointer({ style }: HTMLElement): () => void {
  function move({ clientX, clientY }: PointerEvent) {
    style.translate = `${clientX}px ${clientY}px`
    style.visibility = 'visible'
  }
  addEventListener('pointermove', move)
  return () => removeEventListener('pointermove', move)
}
