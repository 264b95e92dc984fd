"""The globals of ECMAScript, and what every global object inherits from `Object.prototype`."""

LANGUAGE = """
AggregateError Array ArrayBuffer AsyncDisposableStack Atomics BigInt BigInt64Array BigUint64Array
Boolean constructor DataView Date decodeURI decodeURIComponent DisposableStack encodeURI
encodeURIComponent Error escape eval EvalError FinalizationRegistry Float16Array Float32Array
Float64Array Function globalThis hasOwnProperty Infinity Int16Array Int32Array Int8Array Intl
isFinite isNaN isPrototypeOf Iterator JSON Map Math NaN Number Object parseFloat parseInt Promise
propertyIsEnumerable Proxy RangeError ReferenceError Reflect RegExp Set SharedArrayBuffer String
SuppressedError Symbol SyntaxError toLocaleString toString TypeError Uint16Array Uint32Array
Uint8Array Uint8ClampedArray undefined unescape URIError valueOf WeakMap WeakRef WeakSet
"""
