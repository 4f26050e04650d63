/** An option whose key is unique only among its siblings. */
export interface Step {
  key: number | string
  label: string
  isLeaf?: boolean
  children?: Step[]
  isSold?: boolean
  /** Of a month, since its key does not tell. */
  year?: number
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at + 1)

export const years: Step[] = upTo(10).map((at) => ({
  key: 2020 + at,
  label: String(2020 + at),
  isLeaf: false,
}))

const monthName = new Intl.DateTimeFormat('en', { month: 'long' })
const DELAY_MS = 200

/** The months of a year or the days of a month, after about the time that a server would take. */
export async function loadDates({ key, year }: Step): Promise<Step[]> {
  await new Promise((resolve) => setTimeout(resolve, DELAY_MS))
  if (year === undefined) {
    return upTo(12).map((month) => ({
      key: month,
      label: monthName.format(new Date(2000, month - 1)),
      year: Number(key),
      isLeaf: false,
    }))
  }
  const days = new Date(year, Number(key), 0).getDate()
  return upTo(days).map((day) => ({ key: day, label: String(day) }))
}

const tickets = (count: number): Step[] =>
  upTo(count).map((key) => ({ key, label: `No. ${key}`, isSold: key % 10 === 4 }))

export const raffles: Step[] = [
  { key: 'spring', label: 'Spring raffle', children: tickets(50) },
  { key: 'summer', label: 'Summer raffle', children: tickets(100_000) },
  { key: 'winter', label: 'Winter raffle', children: tickets(500) },
]
