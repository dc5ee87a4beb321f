import type { Data } from '../contracts/formats.ts'
import { MAX_DEPTH } from './encode.ts'
import { isObject } from './own.ts'

/**
 * The keys and values of plain data, in a flat list. Comparing against it shows that nothing has
 * changed, for a fraction of what serializing costs.
 */
export class Imprint {
  /** The record that the data stood for. */
  readonly text: string
  /** For each object in turn: its length and items, or its keys and values and then `END`. */
  readonly #marks: unknown[] = []
  readonly #objects: object[] = []
  /** Whether the data hold nothing but plain objects, lists and primitives. */
  readonly isPlain: boolean

  constructor(data: Data, text: string) {
    this.text = text
    this.isPlain = this.#take(data, 0)
  }

  /** `false` means only that the data may differ. `data` need not be the same object as before. */
  matches(data: Data): boolean {
    if (!this.isPlain) return false
    const marks = this.#marks
    const objects = this.#objects
    let at = 0
    for (let index = 0; index < objects.length; index++) {
      const object = (index === 0 ? data : objects[index]) as Data
      if (Array.isArray(object)) {
        if (marks[at++] !== object.length) return false
        for (const item of object) if (!Object.is(marks[at++], item)) return false
      } else {
        for (const key in object)
          if (marks[at++] !== key || !Object.is(marks[at++], object[key])) return false
        if (marks[at++] !== END) return false
      }
    }
    return true
  }

  #take(object: Data, depth: number): boolean {
    const marks = this.#marks
    const start = marks.length
    // Another system's references can make a cycle, or a graph far larger than its text.
    if (depth > MAX_DEPTH || start > 2 * this.text.length) return false
    if (Array.isArray(object)) {
      marks.push(object.length)
      for (const item of object) marks.push(item)
    } else if (Object.getPrototypeOf(object) === Object.prototype) {
      for (const key in object) marks.push(key, object[key])
      marks.push(END)
    } else {
      // A Date, a Map or an instance can change in ways that its keys do not show.
      return false
    }
    this.#objects.push(object)
    for (let at = start, end = marks.length; at < end; at++) {
      const value = marks[at]
      if (typeof value === 'function') return false
      if (isObject(value) && !this.#take(value, depth + 1)) return false
    }
    return true
  }
}

const END = Symbol('end')
