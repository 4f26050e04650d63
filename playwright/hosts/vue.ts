import * as composables from '@espalier/vue'
import { KeepAlive, Teleport, createApp, h as element, proxyRefs, ref, shallowReactive } from 'vue'
import { createMarkup, toOptions } from './markup'

const h = (type, props, ...children) => element(type, props, children)
const markupOf = createMarkup(h)

const widget = (hook, options, markup?) => ({
  setup() {
    const view = (host.view = proxyRefs(composables[hook](options)))
    return () => markupOf[hook](view, markup)
  },
})

const toBody = (popup) => h(Teleport, { to: 'body' }, popup)

function KeptPage() {
  const isShown = ref(true)
  const Page = widget('useSelect', toOptions({ data: 'a b' }), { place: toBody })
  host.update = (changes) => (isShown.value = changes.isShown)
  return {
    render: () =>
      element(KeepAlive, null, () => (isShown.value ? element(Page) : element('p', 'Next page'))),
  }
}

const SCENES = { KeptPage }

const host = (window.host = {
  mount(target, hook, given, markup) {
    const options = shallowReactive(toOptions(given))
    host.update = (changes) => Object.assign(options, toOptions({ data: options.data, ...changes }))
    createApp(widget(hook, options, markup)).mount(target)
  },
  play: (target, scene) => createApp(SCENES[scene]()).mount(target),
})
