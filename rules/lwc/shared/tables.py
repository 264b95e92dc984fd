"""Facts about elements and attributes, as found by running `@lwc/template-compiler` 9.5."""

FORBIDDEN_TAGS = ("base", "link", "meta", "script", "style", "title")
_VOID = """
area base br col embed hr img input link meta param source track wbr
"""
_SVG = """
a altglyph altglyphitem animate animatecolor animatemotion animatetransform audio canvas circle
clippath defs desc ellipse feblend fecolormatrix fecomponenttransfer fecomposite feconvolvematrix
fediffuselighting fedisplacementmap feflood fefunca fefuncb fefuncg fefuncr fegaussianblur femerge
femergenode femorphology feoffset fepointlight fespecularlighting fetile feturbulence filter font
foreignobject g glyph glyphref hkern image line lineargradient marker mask mpath path pattern
polygon polyline radialgradient rect stop svg switch symbol template text textpath title tref tspan
use video view vkern
"""
# The attributes that the HTML standard spells with capitals in SVG and MathML
_MIXED_CASE = """
attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits definitionURL
diffuseConstant edgeMode filterUnits glyphRef gradientTransform gradientUnits kernelMatrix
kernelUnitLength keyPoints keySplines keyTimes lengthAdjust limitingConeAngle markerHeight
markerUnits markerWidth maskContentUnits maskUnits numOctaves pathLength patternContentUnits
patternTransform patternUnits pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio
primitiveUnits refX refY repeatCount repeatDur requiredExtensions requiredFeatures specularConstant
specularExponent spreadMethod startOffset stdDeviation stitchTiles surfaceScale systemLanguage
tableValues targetX targetY textLength viewBox viewTarget xChannelSelector yChannelSelector
zoomAndPan
"""
# The properties that attributes set on a component, where no hyphen shows the capital
_PROPERTIES = """
accessKey bgColor colSpan contentEditable crossOrigin dateTime formAction isMap maxLength minLength
noValidate readOnly rowSpan tabIndex useMap
"""
# What every element takes: HTML's global attributes, and the compiler's `key`
_GLOBAL = """
accesskey autocapitalize autofocus class contenteditable dir draggable enterkeyhint exportparts
hidden id inert inputmode is itemid itemprop itemref itemscope itemtype key lang nonce part popover
role slot spellcheck style tabindex title translate
"""
# What a class inherits from `LightningElement`, apart from the properties that start with `aria`
_INHERITED = """
accessKey childNodes children classList dir draggable hidden hostElement id isConnected lang
ownerDocument refs role shadowRoot spellcheck style tabIndex tagName template title
"""

VOID_TAGS = frozenset(_VOID.split())
SVG_TAGS = frozenset(_SVG.split())
MIXED_CASE = {name.lower(): name for name in _MIXED_CASE.split()}
PROPERTIES = {"for": "htmlFor"} | {name.lower(): name for name in _PROPERTIES.split()}
GLOBAL_ATTRIBUTES = frozenset(_GLOBAL.split())
ELEMENT_MEMBERS = frozenset(_INHERITED.split())
# For each attribute that may not be "true" or "false", the elements. With none, it is all of them.
BOOLEAN_ATTRIBUTES = {
    "autofocus": ("button", "input", "select", "textarea"),
    "autoplay": ("audio", "video"),
    "checked": ("input",),
    "disabled": ("button", "fieldset", "input", "optgroup", "select", "textarea"),
    "formnovalidate": ("button",),
    "hidden": (),
    "inert": (),
    "loop": ("audio", "video"),
    "multiple": ("input", "select"),
    "muted": ("audio", "video"),
    "novalidate": ("form",),
    "open": ("details",),
    "readonly": ("input", "textarea"),
    "required": ("input", "select", "textarea"),
    "reversed": ("ol",),
    "selected": ("option",),
}
