import { describe, expect, it, vi } from 'vitest'
import { fireEvent, press, screen, user } from './testing/harness'
import {
  active,
  combobox,
  isOpen,
  lists,
  partOf,
  row,
  starterOf,
  submitted,
  tags,
} from './testing/popup-screen'
import { Select } from './testing/popup-widgets'
import { pause, said, serve, stopTimers, watchView } from './testing/source'

const branch = (key: string, ...children: object[]) => ({ key, children })
const person = (key: number, label: string) => ({ key, label })
const TEAMS = [
  branch('Sales', person(1, 'Ada'), person(2, 'Bo'), branch('North', person(3, 'Cyd'))),
  branch('Legal', person(4, 'Dev')),
  branch('Design', person(5, 'Eda')),
]

async function start(props: object = {}, tree: Parameters<typeof serve>[0] = TEAMS) {
  const served = serve(tree)
  const started = await starterOf(Select)({ ...served.options, name: 'who', ...props })
  async function type(value: string) {
    await fireEvent.input(combobox(), { target: { value }, inputType: 'insertText' })
    await pause()
  }
  return { ...served, ...started, type }
}

const key = (key: string) => fireEvent.keyDown(combobox(), { key })

describe('a saved value', () => {
  it('is submitted at once, and has its labels after one request, with the popup closed', async () => {
    const onCheckedKeysChange = vi.fn()
    const { server, answer } = await start({
      checkable: true,
      defaultCheckedKeys: [3, 5, 99],
      onCheckedKeysChange,
    })
    expect(submitted('who')).toEqual(['3', '5', '99'])
    await answer('paths 3 5 99', '/')
    expect([tags(), submitted('who'), isOpen()]).toEqual(['Cyd Eda 99', ['3', '5', '99'], false])
    expect([server.log(), onCheckedKeysChange.mock.calls]).toEqual(['/, paths 3 5 99', []])
  })

  it('is the active row when the popup opens', async () => {
    const { answer } = await start({ defaultSelectedKeys: [3] })
    await answer('/', 'paths 3')
    await press('{Enter}')
    expect([lists(), active()]).toEqual([['Sales North Cyd … … Legal …'], 'Cyd'])
  })

  it('becomes the active row when its path comes after the popup has opened', async () => {
    const { answer } = await start({ defaultSelectedKeys: [3] })
    await press('{Enter}')
    await answer('/', 'paths 3')
    expect(active()).toBe('Cyd')
  })

  it('is asked for again on opening, with the roots, if they have failed', async () => {
    const { answer, fail } = await start({ defaultSelectedKeys: [3] })
    await fail('/')
    await fail('paths 3')
    await press('{Enter}')
    await answer('/', 'paths 3')
    expect([tags(), active()]).toEqual(['Cyd', 'Cyd'])
  })

  it('can lose a tag while its path is on its way', async () => {
    const { answer } = await start({ checkable: true, defaultCheckedKeys: [3, 5] })
    await user.click(screen.getByText('3'))
    await answer('/', 'paths 3 5')
    expect([tags(), submitted('who')]).toEqual(['Eda', ['5']])
  })
})

describe.each([{}, { checkable: true }, { multiple: true }])('a more row, given %o', (props) => {
  it.each([
    ['Enter', () => press('{End}{Enter}')],
    ['Space', () => press('{End} ')],
    ['a click', () => user.click(row('…'))],
    ['a click on its check box', () => user.click(partOf('…', 'checkbox'))],
  ])('loads a page on %s, picks nothing and leaves the popup open', async (_, use) => {
    const { answer } = await start(props, '1 2 3 4 5')
    await answer('/')
    await press('{Enter}')
    await use()
    await answer('/@2')
    expect([lists(), active(), tags(), said()]).toEqual([['1 2 3 4 …'], '3', '', 'Loaded 2 more.'])
  })
})

describe('a more row', () => {
  it('is not picked by Tab', async () => {
    const { server, answer } = await start({}, '1 2 3')
    await answer('/')
    await press('{Enter}{End}{Tab}')
    expect([tags(), isOpen(), server.log()]).toEqual(['', false, '/'])
  })

  it('is an option in a flat list, whose size is the total', async () => {
    const { answer } = await start({}, '1 2 3')
    await answer('/')
    await press('{Enter}')
    const places = screen
      .getAllByRole('option')
      .map((each) => `${each.getAttribute('aria-posinset')}/${each.getAttribute('aria-setsize')}`)
    expect(places).toEqual(['1/3', '2/3', '3/3'])
  })

  it('loads by itself only while the popup shows it', async () => {
    const look = watchView()
    const { server, answer } = await start({}, '1 2 3')
    await answer('/')
    await look()
    expect(server.log()).toBe('/')
    await press('{Enter}')
    await look()
    await answer('/@2')
    expect([lists(), active()]).toEqual([['1 2 3'], '1'])
  })
})

describe('a search', () => {
  async function ready(props?: object) {
    const app = await start({ search: true, ...props })
    await app.answer('/')
    stopTimers()
    return app
  }

  it('makes the first match active, whose label outlasts the search', async () => {
    const { server, answer, type } = await ready()
    await type('da')
    await answer('search da')
    expect([lists(), active()]).toEqual([['Sales Ada Design Eda'], 'Ada'])
    await key('ArrowDown')
    await key('ArrowDown')
    await key('Enter')
    expect([combobox().value, submitted('who'), server.log()]).toEqual([
      'Eda',
      ['5'],
      '/, search da',
    ])
  })

  it('picks nothing on Enter while the rows are those of an earlier text', async () => {
    const { answer, type } = await ready()
    await type('Ada')
    await answer('search Ada')
    await type('Eda')
    await key('Enter')
    expect([tags(), screen.getByRole('tree').getAttribute('aria-busy')]).toEqual(['', 'true'])
    await answer('search Eda')
    await key('Enter')
    expect(tags()).toBe('Eda')
  })

  it('picks nothing on Enter once it has failed, but tries again', async () => {
    const { answer, fail, type } = await ready()
    await type('Ada')
    await answer('search Ada')
    await type('Eda')
    await fail('search Eda')
    await key('Enter')
    expect([tags(), said()]).toEqual(['', 'Could not search.'])
    await pause()
    await answer('search Eda')
    expect(active()).toBe('Eda')
  })

  it('shows no answer that comes after a later one, or after the popup has closed', async () => {
    const { server, answer, type } = await ready()
    await type('da')
    await type('Dev')
    await answer('search Dev', 'search da')
    expect(lists()).toEqual(['Legal Dev'])
    await type('Bo')
    await key('Escape')
    await key('Escape')
    expect([isOpen(), server.open()]).toEqual([false, []])
    await answer('search Bo')
    await key('ArrowDown')
    expect(lists()).toEqual(['Sales Legal …'])
  })

  it('keeps the checks and the labels of earlier searches', async () => {
    const { server, answer, type } = await ready({ checkable: true })
    for (const text of ['Cyd', 'Eda']) {
      await type(text)
      await answer(`search ${text}`)
      await key('Enter')
    }
    await type('')
    expect([tags(), server.log()]).toEqual(['Cyd Eda', '/, search Cyd, search Eda'])
  })
})
