"""The props of React's HTML and SVG elements.

The names are those of React's reference, "Common components", and of the HTML and SVG standards,
narrowed to the ones that eslint-plugin-react 7.37 accepts when it is run on each.
"""

from functools import cache

_ATTRIBUTES = (
    "accentHeight accept acceptCharset accessKey accumulate action additive alignmentBaseline "
    "allow alphabetic alt amplitude arabicForm aria-colindextext aria-rowindextext ascent async "
    "attributeName attributeType autoCapitalize autoComplete autoCorrect autoFocus autoPlay "
    "autoSave azimuth baseFrequency baseProfile baselineShift bbox begin bias border buffered by "
    "calcMode capHeight capture cellPadding cellSpacing challenge children cite classID className "
    "clip clipPath clipPathUnits clipRule code codeBase colSpan color colorInterpolation "
    "colorInterpolationFilters colorProfile colorRendering cols content contentEditable "
    "contentScriptType contentStyleType contextMenu coords csp cursor cx cy d "
    "dangerouslySetInnerHTML data dateTime decelerate decoding default defaultChecked defaultValue "
    "defer descent diffuseConstant dir direction disabled display divisor dominantBaseline "
    "draggable dur dx dy edgeMode elevation enableBackground encType end enterKeyHint exponent "
    "exportParts fetchPriority fillOpacity fillRule filter filterRes filterUnits floodColor "
    "floodOpacity fontFamily fontSize fontSizeAdjust fontStretch fontStyle fontVariant fontWeight "
    "form formAction formEncType formMethod formNoValidate formTarget format fr frameBorder from "
    "fx fy g1 g2 glyphName glyphOrientationHorizontal glyphOrientationVertical glyphRef "
    "gradientTransform gradientUnits hanging headers height hidden high horizAdvX horizOriginX "
    "href hrefLang htmlFor httpEquiv icon id ideographic imageRendering importance in in2 inert "
    "inputMode integrity intercept is isMap itemID itemProp itemRef itemScope itemType k k1 k2 k3 "
    "k4 kernelMatrix kernelUnitLength kerning key keyParams keyPoints keySplines keyTimes keyType "
    "kind label lang language lengthAdjust letterSpacing lightingColor limitingConeAngle list "
    "loading local low manifest marginHeight marginWidth markerEnd markerHeight markerMid "
    "markerStart markerUnits markerWidth mask maskContentUnits maskUnits mathematical max "
    "maxLength media mediaGroup method min minLength mode multiple name noValidate nonce "
    "numOctaves offset opacity open operator optimum order orient orientation origin overflow "
    "overlinePosition overlineThickness paintOrder panose1 part path pathLength pattern "
    "patternContentUnits patternTransform patternUnits ping placeholder pointerEvents points "
    "pointsAtX pointsAtY pointsAtZ popover popoverTarget popoverTargetAction popovertarget "
    "popovertargetaction precedence preserveAlpha preserveAspectRatio primitiveUnits profile r "
    "radioGroup radius readOnly ref refX refY referrerPolicy rel repeatCount repeatDur required "
    "requiredExtensions requiredFeatures restart result results reversed role rotate rowSpan rows "
    "rx ry sandbox scale scope seamless security seed selected shape shapeRendering size sizes "
    "slope slot spacing span specularConstant specularExponent speed spellCheck spreadMethod src "
    "srcDoc srcLang srcSet start startOffset stdDeviation stemh stemv step stitchTiles stopColor "
    "stopOpacity strikethroughPosition strikethroughThickness string stroke strokeDasharray "
    "strokeDashoffset strokeLinecap strokeLinejoin strokeMiterlimit strokeOpacity strokeWidth "
    "style summary suppressContentEditableWarning suppressHydrationWarning surfaceScale "
    "systemLanguage tabIndex tableValues target targetX targetY textAnchor textDecoration "
    "textLength textRendering title to transform transformOrigin translate type u1 u2 "
    "underlinePosition underlineThickness unicode unicodeBidi unicodeRange unitsPerEm useMap "
    "vAlphabetic vHanging vIdeographic vMathematical value values vectorEffect version vertAdvY "
    "vertOriginX vertOriginY viewTarget visibility width widths wmode wordSpacing wrap writingMode "
    "x x1 x2 xChannelSelector xHeight xlinkActuate xlinkArcrole xlinkHref xlinkRole xlinkShow "
    "xlinkTitle xlinkType xmlBase xmlLang xmlSpace xmlns xmlnsXlink y y1 y2 yChannelSelector z "
    "zoomAndPan"
)
_EVENTS = (
    "AnimationEnd AnimationIteration AnimationStart AuxClick BeforeInput BeforeToggle Blur Change "
    "Click CompositionEnd CompositionStart CompositionUpdate ContextMenu Copy Cut DoubleClick Drag "
    "DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop Focus GotPointerCapture Input "
    "Invalid KeyDown KeyPress KeyUp LostPointerCapture MouseDown MouseEnter MouseLeave MouseMove "
    "MouseOut MouseOver MouseUp Paste PointerCancel PointerDown PointerEnter PointerLeave "
    "PointerMove PointerOut PointerOver PointerUp Reset Scroll Select Submit Toggle TouchCancel "
    "TouchEnd TouchMove TouchStart TransitionEnd Wheel"
)
_MEDIA_EVENTS = (
    "Abort CanPlay CanPlayThrough DurationChange Emptied Encrypted Ended LoadStart LoadedData "
    "LoadedMetadata Pause Play Playing Progress RateChange Resize Seeked Seeking Stalled Suspend "
    "TimeUpdate VolumeChange Waiting"
)

# What any element takes
PROPERTIES = frozenset(
    [
        *_ATTRIBUTES.split(),
        *(f"on{event}" for event in _EVENTS.split()),
        *(f"on{event}Capture" for event in f"{_EVENTS} {_MEDIA_EVENTS} Error Load".split()),
    ]
)


def _each(names: str, tags: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), tags)


# prop: the only tags that take it
ONLY_ON = {
    **{f"on{event}": "audio video" for event in _MEDIA_EVENTS.split()},
    **_each("controls controlsList disableRemotePlayback loop muted preload", "audio video"),
    **_each("allowFullScreen mozAllowFullScreen webkitAllowFullScreen", "iframe video"),
    **_each("as imageSizes imageSrcSet", "link"),
    **_each("autoPictureInPicture disablePictureInPicture playsInline poster", "video"),
    **_each("charSet property", "meta"),
    **_each("checked webkitDirectory", "input"),
    **_each("onCancel onClose returnValue", "dialog"),
    **_each(
        "shadowrootclonable shadowrootdelegatesfocus shadowrootmode shadowrootserializable",
        "template",
    ),
    "abbr": "td th",
    "align": "applet caption col colgroup hr iframe img table tbody td tfoot th thead tr",
    "crossOrigin": "audio image img link script video",
    "displaystyle": "math",
    "download": "a area",
    "fill": "altGlyph animate animateColor animateMotion animateTransform circle ellipse g line "
    "marker mask path polygon polyline rect set svg symbol text textPath tref tspan use",
    "focusable": "svg",
    "noModule": "script",
    "onError": "audio iframe img link picture script source video",
    "onLoad": "iframe img link object picture script source",
    "scrolling": "iframe",
    "transform-origin": "rect",
    "valign": "col colgroup tbody td tfoot th thead tr",
    "viewBox": "marker pattern svg symbol view",
}

# By their names in lower case, the props that work in any letter case
ANY_CASE = {
    name.lower(): name
    for name in ONLY_ON
    if name.endswith("FullScreen") or name in ("charSet", "webkitDirectory")
}


def property_for(attribute: str) -> str | None:
    """React's spelling of an attribute: `className` of `class`, `strokeWidth` of `stroke-width`."""
    return _by_letters().get(attribute.lower().replace("-", "").replace(":", ""))


@cache
def _by_letters() -> dict[str, str]:
    names = sorted([*PROPERTIES, *ONLY_ON], reverse=True)  # so that `popoverTarget` wins
    renamed = {"class": "className", "for": "htmlFor", "ondblclick": "onDoubleClick"}
    return {name.lower(): name for name in names} | renamed
