import type { Switches } from '../../shared/server-api'

interface Props {
  value: Switches
  onChange(value: Switches): void
}

export function ServerSwitches({ value, onChange }: Props) {
  const propsOf = (name: keyof Switches) => ({
    checked: !!value[name],
    onChange: () => onChange({ ...value, [name]: !value[name] }),
  })

  return (
    <fieldset className="choices">
      <legend>The server</legend>
      <label>
        <input type="checkbox" role="switch" {...propsOf('isSlow')} />
        Answer slowly
      </label>
      <label>
        <input type="checkbox" role="switch" {...propsOf('isFailing')} />
        Make requests fail
      </label>
    </fieldset>
  )
}
