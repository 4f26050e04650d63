/** What a form would send, one field a line. */
export function describeForm(form: HTMLFormElement): string {
  return Array.from(new FormData(form), ([name, value]) => `${name}=${value}`).join('\n')
}
