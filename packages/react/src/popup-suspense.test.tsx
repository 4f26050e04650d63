import { act, fireEvent, render, screen } from '@testing-library/react'
import { Suspense, lazy } from 'react'
import { expect, it } from 'vitest'
import { useSelect } from './index'

it('keeps a select open while something in its popup suspends', async () => {
  let resolve
  const Footer = lazy(() => new Promise((done) => (resolve = done)))
  const data = [{ key: 'a' }]
  function Select() {
    const { state, getTriggerProps } = useSelect({ data })
    return (
      <>
        <button {...getTriggerProps()} />
        {state.open && <Footer />}
      </>
    )
  }
  const page = () => (
    <Suspense>
      <Select />
    </Suspense>
  )
  const { unmount } = render(page())
  await act(async () => fireEvent.click(screen.getByRole('combobox')))
  await act(async () => resolve({ default: () => <p>Footer</p> }))
  expect(screen.getByRole('combobox').getAttribute('aria-expanded')).toBe('true')
  unmount()
})
