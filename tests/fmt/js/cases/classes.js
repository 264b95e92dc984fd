class Empty {} class Point extends Base { static origin = new Point(); #x = 0; constructor(x) { super(); this.#x = x }

get x() { return this.#x } static async *[Symbol.asyncIterator]() {} static { register(this) } 'quoted'() {} accessor size = 1 }
class AClassWithAVeryLongNameIndeed extends some.namespace.with.a.BaseClassWithALongName { run() {} }
@sealed export class Decorated { @observable value = 1; @action
  update() {} @(decorators[0]) odd }
const Anonymous = @logged class {}
