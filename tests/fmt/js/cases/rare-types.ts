export as namespace Shapes;
export import Circle = Geometry.Round.Circle;
import type from "type";
import type Alias = require("alias");
declare class Ambient {}
interface Wide extends theNamespaceOfTheApplication.components.base.AbstractWidgetInterface {}
class Implementer implements theNamespaceOfTheApplication.components.base.AbstractWidget {}
interface Keys { "new"(): void; "plain"(): void }
type as = 1;
type Tuple = [first?: A, B?, -1, -2n, ...infer Rest];
type Members = (A | B) & (C & D) | (E | F);
type Inferred<T> = T extends (infer U extends string) | undefined ? U : never;
type Checked = (() => void) extends F ? 1 : 0;
type Guard<T> = T extends ((a: A) => a is infer U extends B) ? U : never;
type Lookup<Table extends Record<string, unknown>, Key extends keyof Table = keyof Table> = Table[Key];
type Plain<TheFirstTypeParameter, TheSecondTypeParameter, TheThirdTypeParameterOfIt> = A;
const cache: Map<string, { value: number; expires: Date }> = new Map<string, CacheEntry>();
const sizes: Map<TheNameOfTheKeyTypeOfThisMap, TheNameOfTheValueTypeOfThisMap> = new Map();
const Button: FunctionComponent<TheVeryLongNameOfThePropertiesOfTheButtonComponent> = () => {};
const options = <Options>{ retries: 3, timeout: 1000, backoff: "exponential", jitter: true };
const state = useState<{ loading: boolean; error: Error | null; attempts: number; at: Date }>();
send(address, { retries: 3, timeout: 1000, backoff: "exponential", jitter: true } as Options);
reduce((sum, each) => { return sum + each; }, [] as number[]);
reduce((sum, each) => { return sum + each; }, start as Set<Item>);
reduce((sum, each) => { return sum + each; }, start as Map<Key, Item>);
it("a test whose title is long enough to pass the end of the line, too", <T>(a) => {});
function pick<Value extends object>(theFirstParameter: Value): { value: Value; at: number } {}
(type) as Name;
(module) as A as B;
[(first as A), ...rest] = items;
class Entity { @Field(() => String, () => Number) name; }
