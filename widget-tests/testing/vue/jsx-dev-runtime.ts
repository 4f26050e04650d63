// Turns the tests' JSX into Vue's nodes. It renames no prop, so Vue gets just what the adapter gave.
import { Fragment, h, type FunctionalComponent } from 'vue'

export { Fragment }

/** Vue would listen to `key-down` for `onKeyDown`, and so hear nothing. */
const REACT_EVENT = /^on[A-Z][a-z]+(?!Capture$)[A-Z]/

const components = new WeakMap<object, FunctionalComponent>()

/** Hands a function its props in one piece, where Vue would sort them into attributes and events. */
function componentOf(draw: (props: object) => never): FunctionalComponent {
  if (!components.has(draw)) {
    components.set(
      draw,
      Object.assign(({ given }) => draw(given), { props: ['given'] }),
    )
  }
  return components.get(draw)!
}

export function jsxDEV(type, given, key) {
  if (typeof type === 'function') return h(componentOf(type), { key, given })
  const { children, ...props } = given
  if (typeof type === 'object') return h(type, { key, ...props })
  const unheard = Object.keys(props).find((name) => REACT_EVENT.test(name))
  if (unheard) throw new Error(`Vue does not hear ${unheard}. In a test, write it with on().`)
  const list = Array.isArray(children) ? children : 'children' in given ? [children] : []
  return h(type, { key, ...props }, list)
}
