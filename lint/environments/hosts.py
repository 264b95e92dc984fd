"""The globals of runtimes, test runners and libraries.

The names are those of the npm package `globals`, version 17.15.0.
"""

HOSTS = {
    "amd": "define require",
    "applescript": """
$ Application Automation console delay Library ObjC ObjectSpecifier Path Progress Ref
""",
    "astro": "Astro Fragment",
    "atomtest": """
advanceClock atom fakeClearInterval fakeClearTimeout fakeSetInterval fakeSetTimeout resetTimeouts
waitsForPromise
""",
    "bunBuiltin": """
AbortController AbortSignal addEventListener alert atob Blob BroadcastChannel btoa Buffer BuildError
BuildMessage Bun ByteLengthQueuingStrategy clearImmediate clearInterval clearTimeout CloseEvent
CompressionStream confirm console CountQueuingStrategy Crypto crypto CryptoKey CustomEvent
DecompressionStream dispatchEvent DOMException ErrorEvent Event EventTarget fetch File FormData
global Headers HTMLRewriter Loader MessageChannel MessageEvent MessagePort navigator onerror=
onmessage= Performance performance PerformanceEntry PerformanceMark PerformanceMeasure
PerformanceObserver PerformanceObserverEntryList PerformanceResourceTiming PerformanceServerTiming
PerformanceTiming postMessage process prompt queueMicrotask ReadableByteStreamController
ReadableStream ReadableStreamBYOBReader ReadableStreamBYOBRequest ReadableStreamDefaultController
ReadableStreamDefaultReader removeEventListener reportError Request ResolveError ResolveMessage
Response self setImmediate setInterval setTimeout ShadowRealm structuredClone SubtleCrypto Temporal
TextDecoder TextDecoderStream TextEncoder TextEncoderStream TransformStream
TransformStreamDefaultController URL URLPattern URLSearchParams WebAssembly WebSocket Worker
WritableStream WritableStreamDefaultController WritableStreamDefaultWriter
""",
    "chai": "assert= expect= should=",
    "commonjs": "exports= global module require",
    "couch": "emit exports getRow log module provides require respond send start sum",
    "denoBuiltin": """
AbortController AbortSignal addEventListener alert atob Blob BroadcastChannel btoa Buffer
ByteLengthQueuingStrategy Cache caches CacheStorage clearImmediate clearInterval clearTimeout close
closed CloseEvent CompressionStream confirm console CountQueuingStrategy createImageBitmap Crypto
crypto CryptoKey CustomEvent DecompressionStream Deno dispatchEvent DOMException DOMMatrix
DOMMatrixReadOnly DOMPoint DOMPointReadOnly DOMQuad DOMRect DOMRectReadOnly ErrorEvent Event
EventSource EventTarget fetch File FileReader FormData getParent global GPU GPUAdapter
GPUAdapterInfo GPUBindGroup GPUBindGroupLayout GPUBuffer GPUBufferUsage GPUCanvasContext
GPUColorWrite GPUCommandBuffer GPUCommandEncoder GPUCompilationInfo GPUCompilationMessage
GPUComputePassEncoder GPUComputePipeline GPUDevice GPUDeviceLostInfo GPUError GPUInternalError
GPUMapMode GPUOutOfMemoryError GPUPipelineError GPUPipelineLayout GPUQuerySet GPUQueue
GPURenderBundle GPURenderBundleEncoder GPURenderPassEncoder GPURenderPipeline GPUSampler
GPUShaderModule GPUShaderStage GPUSupportedFeatures GPUSupportedLimits GPUTexture GPUTextureUsage
GPUTextureView GPUUncapturedErrorEvent GPUValidationError Headers ImageBitmap
ImageBitmapRenderingContext ImageData localStorage Location location Lock LockManager MessageChannel
MessageEvent MessagePort name Navigator navigator NavigatorUAData nodeBootstrap OffscreenCanvas
onbeforeunload= onerror= onload= onunhandledrejection= onunload= Performance performance
PerformanceEntry PerformanceMark PerformanceMeasure PerformanceObserver PerformanceObserverEntryList
process ProgressEvent PromiseRejectionEvent prompt queueMicrotask QuotaExceededError
ReadableByteStreamController ReadableStream ReadableStreamBYOBReader ReadableStreamBYOBRequest
ReadableStreamDefaultController ReadableStreamDefaultReader removeEventListener reportError Request
Response self sessionStorage setImmediate setInterval setTimeout Storage structuredClone
SubtleCrypto Temporal TextDecoder TextDecoderStream TextEncoder TextEncoderStream TransformStream
TransformStreamDefaultController URL URLPattern URLSearchParams WebAssembly WebSocket Window Worker
WritableStream WritableStreamDefaultController WritableStreamDefaultWriter
""",
    "embertest": """
andThen click currentPath currentRouteName currentURL fillIn find findAll findWithAssert keyEvent
pauseTest resumeTest triggerEvent visit wait
""",
    "jasmine": """
afterAll afterEach beforeAll beforeEach describe expect expectAsync fail fdescribe fit it jasmine
pending runs spyOn spyOnAllFunctions spyOnProperty throwUnless throwUnlessAsync waits waitsFor
xdescribe xit
""",
    "jest": """
afterAll afterEach beforeAll beforeEach describe expect fit it jest test xdescribe xit xtest
""",
    "jquery": "$ jQuery",
    "meteor": """
$ Accounts AccountsClient AccountsCommon AccountsServer App Assets Blaze check Cordova DDP
DDPRateLimiter DDPServer Deps EJSON Email HTTP Log Match Meteor Mongo MongoInternals Npm Package
Plugin process Random ReactiveDict ReactiveVar Router ServiceConfiguration Session share Spacebars
Template Tinytest Tracker UI Utils WebApp WebAppInternals
""",
    "mocha": """
after afterEach before beforeEach context describe it mocha run setup specify suite suiteSetup
suiteTeardown teardown test xcontext xdescribe xit xspecify
""",
    "mongo": """
_isWindows _rand BulkWriteResult cat cd connect db getHostName getMemInfo hostname ISODate listFiles
load ls md5sumFile mkdir Mongo NumberInt NumberLong ObjectId PlanCache print printjson pwd quit
removeFile rs sh UUID version WriteResult
""",
    "nashorn": """
__DIR__ __FILE__ __LINE__ com edu exit Java java javafx JavaImporter javax JSAdapter load
loadWithNewGlobal org Packages print quit
""",
    "node": "@nodeBuiltin __dirname __filename exports= module require",
    "nodeBuiltin": "@shared-node-browser Buffer clearImmediate global process setImmediate",
    "phantomjs": "console= exports= phantom= require= WebPage=",
    "prototypejs": """
$ $$ $A $break $continue $F $H $R $w Abstract Ajax Autocompleter Builder Class Control Draggable
Draggables Droppables Effect Element Enumerable Event Field Form Hash Insertion ObjectRange
PeriodicalExecuter Position Prototype Scriptaculous Selector Sortable SortableObserver Sound
Template Toggle Try
""",
    "protractor": "$ $$ browser By by DartObject element protractor",
    "qunit": """
asyncTest deepEqual equal expect module notDeepEqual notEqual notOk notPropEqual notStrictEqual ok
propEqual QUnit raises start stop strictEqual test throws
""",
    "react-native": """
__DEV__ AbortController AbortSignal alert Blob cancelAnimationFrame cancelIdleCallback CharacterData
clearImmediate clearInterval clearTimeout console Document DOMRect DOMRectList DOMRectReadOnly
Element Event EventCounts EventTarget fetch File FileReader FormData global Headers HTMLCollection
HTMLElement navigator Node NodeList Performance performance PerformanceEntry PerformanceEventTiming
PerformanceLongTaskTiming PerformanceMark PerformanceMeasure PerformanceObserver
PerformanceObserverEntryList PerformanceResourceTiming process queueMicrotask Request
requestAnimationFrame requestIdleCallback require Response self setImmediate setInterval setTimeout
TaskAttributionTiming Text URL URLSearchParams WebSocket window XMLHttpRequest
""",
    "rhino": """
defineClass deserialize gc help importClass importPackage java load loadClass Packages print quit
readFile readUrl runCommand seal serialize spawn sync toint32 version
""",
    "rspack": """
__non_webpack_require__ __resourceQuery __rspack_unique_id__ __rspack_version__ __system_context__
__webpack_base_uri__= __webpack_chunk_load__= __webpack_chunkname__ __webpack_exports_info__
__webpack_get_script_filename__= __webpack_hash__ __webpack_init_sharing__ __webpack_is_included__
__webpack_layer__ __webpack_module__ __webpack_modules__ __webpack_nonce__= __webpack_public_path__=
__webpack_require__ __webpack_runtime_id__ __webpack_share_scopes__
""",
    "shelljs": """
cat cd chmod cmd config cp dirs echo env error errorCode exec exit find grep head ln ls mkdir mv
popd pushd pwd rm sed set ShellString sort tail tempdir test touch uniq which
""",
    "svelte": "$bindable $derived $effect $host $inspect $props $state",
    "vitest": """
afterAll afterEach assert assertType beforeAll beforeEach chai describe expect expectTypeOf it
onTestFailed onTestFinished suite test vi vitest
""",
    "vue": """
defineEmits defineExpose defineModel defineOptions defineProps defineSlots withDefaults
""",
    "webpack": """
__non_webpack_require__ __resourceQuery __webpack_base_uri__= __webpack_chunk_load__=
__webpack_exports_info__ __webpack_get_script_filename__= __webpack_hash__ __webpack_is_included__
__webpack_layer__ __webpack_module__ __webpack_modules__ __webpack_public_path__=
__webpack_require__ __webpack_runtime_id__
""",
    "wsh": """
ActiveXObject CollectGarbage Debug Enumerator GetObject RuntimeObject ScriptEngine
ScriptEngineBuildVersion ScriptEngineMajorVersion ScriptEngineMinorVersion VBArray WScript WSH
""",
    "yui": "YAHOO YAHOO_config YUI YUI_config",
}
