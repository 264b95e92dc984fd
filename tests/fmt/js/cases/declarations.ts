import type A from "a"; import { type B, type as } from "b"; import c = require("c"); export = c
declare global { var version: string } declare module "m"; namespace A.B { export const c = 1 }
const enum Direction { Up = 1, "Down" = 2 } declare function overloaded(a: string): void
abstract class Shape<in out T> extends Base<T> implements Drawable, Serializable, Comparable<Shape<T>> {
  private static readonly count?: number; abstract area(): number; declare name!: string; [key: string]: unknown
  constructor(private readonly width: number, public height = 1) { super() }
  resize(@Inject() a: A, @Inject() b: B): asserts this is Square {} }
interface AnInterfaceWithALongName<Item> extends FirstParentInterface<Item>, SecondParent { get a(): T; new (): T; <U>(a: U): U, b?(): void }
const map: Map<string, Map<string, { aValueWithALongName: number; another: string }>> = new Map()
const cast = <Shape>value, checked = { a: 1 } satisfies Options as const, sure = a!.b![0]; (a as B) = c
const typed = a ? (b): c => d : e, plain = a ? (b) : c => d, made = make<string>, less = a < b > c
