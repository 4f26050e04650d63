import { describe, expect, it } from 'vitest'
import { extractSlots } from './slots'

const comment = (open, close) => ({
  named: (name) => `${open} SOCKO: ${name} ${close}`,
  collecting: (search) => `${open} SOCKO:COLLECT:${search} ${close}`,
})
const json = (comma) => ({
  named: (name) => `"_SOCKO": "${name}"${comma}`,
  collecting: (search) => `"_SOCKO:COLLECT": ${JSON.stringify(search)}${comma}`,
})

describe.each([
  ['## ##', comment('##', '##')],
  ['// //', comment('//', '//')],
  ['/* */', comment('/*', '*/')],
  ['<!-- -->', comment('<!--', '-->')],
  ['{{<< >>}}', comment('{{<<', '>>}}')],
  ['JSON', json('')],
  ['JSON, with a comma', json(',')],
])('in the style %s', (_, { named, collecting }) => {
  it('takes out slots, and notes their positions in what is left', () => {
    expect(extractSlots(`é\r\n${named('a.txt')} and ${named('E:HOME')}!`)).toEqual({
      content: 'é\r\n and !',
      slots: [
        { type: 'cartridge', name: 'a.txt', position: 3 },
        { type: 'environment', name: 'HOME', position: 8 },
      ],
    })
  })

  it('reads collectors, whose patterns may hold colons and delimiters', () => {
    expect(extractSlots(collecting('2:G:**/*.js') + collecting('-1:R:^(?:a|b)\\.c$'))).toEqual({
      content: '',
      slots: [
        { type: 'collector', maxDepth: 2, patternType: 'glob', pattern: '**/*.js', position: 0 },
        {
          type: 'collector',
          maxDepth: -1,
          patternType: 'regex',
          pattern: '^(?:a|b)\\.c$',
          position: 0,
        },
      ],
    })
  })

  it('refuses a slot that it cannot read', () => {
    expect(() => extractSlots(collecting('2:X:a'))).toThrow('"2:X:a" is not MAXDEPTH:TYPE:PATTERN')
    expect(() => extractSlots(collecting('2:R:('))).toThrow('Invalid regular expression')
    expect(() => extractSlots(named(''))).toThrow('no name')
  })
})

it('keeps slots of mixed styles in order, and other comments as they are', () => {
  const { content, slots } = extractSlots('<!--SOCKO:a--> /* SOCKO: b*/ /* c */ // SOCKO: open\n//')
  expect(content).toBe('  /* c */ // SOCKO: open\n//')
  expect(slots.map(({ name, position }) => [name, position])).toEqual([
    ['a', 0],
    ['b', 1],
  ])
})
