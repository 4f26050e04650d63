import 'react'

// Lets `style` set custom properties, such as a row's --level.
declare module 'react' {
  interface CSSProperties {
    [variable: `--${string}`]: string | number | undefined
  }
}
