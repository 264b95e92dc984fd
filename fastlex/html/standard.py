"""Facts about elements and attributes, as names separated by spaces.

They come from the HTML Living Standard (its indexes, "Optional tags", "Rendering" and "Obsolete
features"). Where Prettier lays an element out differently from a browser, as it does `<script>` and
`<option>`, the lists follow its output.
"""

HEADINGS = "h1 h2 h3 h4 h5 h6"
TABLE_SECTIONS = "caption colgroup tbody tfoot thead"

VOID = "area base br col embed hr img input link meta param source track wbr"
RAW_TEXT = "script style svg:script svg:style"
PLAIN_TEXT = "textarea title"
PREFORMATTED = "listing plaintext pre textarea xmp"
TABLE_PARTS = f"{TABLE_SECTIONS} table tr"
OPENS_LINES = "body script style"
LISTS_CHILDREN = "head html ol select ul"

BLOCK = f"""{HEADINGS} {TABLE_SECTIONS} address article aside blockquote body center col dd details
dialog dir div dl dt fieldset figcaption figure footer form header hgroup hr html legend li listing
main menu nav ol optgroup option p param plaintext pre script search section source summary table td
th tr track ul xmp"""
INLINE_BLOCK = "audio button marquee meter object progress select svg video"
HIDDEN = "area base basefont datalist head link meta noembed noframes rp style title"
INLINE = """a abbr acronym applet b bdi bdo bgsound big blink br canvas cite code command content
data del dfn em embed fencedframe font frame frameset geolocation i iframe image img input ins
isindex kbd keygen label map mark math menuitem multicol nextid nobr noscript output picture q rb
rbc rt rtc ruby s samp selectedcontent shadow slot small spacer span strike strong sub sup template
textarea time tt u var wbr"""

# elements whose closing tag is optional: the opening tags that end them
ALWAYS_ENDED_BY = {
    "p": f"""{HEADINGS} address article aside blockquote div dl fieldset footer form header hgroup
        hr main nav ol p pre section table ul""",
    "li": "li",
    "dd dt": "dd dt",
    "rb rp rt": "rb rp rt rtc",
    "rtc": "rb rp rtc",
    "option": "optgroup option",
    "optgroup": "optgroup",
    "td th": "td th",
    "tr": "tr",
    "tbody thead": "tbody tfoot",
    "tfoot": "tbody",
}
IN_BROWSERS_ENDED_BY = {
    "p": "center dd details dialog dir dt figcaption figure li listing menu search summary xmp",
    "td th": f"{TABLE_SECTIONS} tr",
    "tr tbody tfoot thead": TABLE_SECTIONS,
    "caption colgroup": f"{TABLE_SECTIONS} td th tr",
    "head": "body",
    "body html": "",
}

GLOBAL_ATTRIBUTES = """accesskey autocapitalize autocorrect autofocus class contenteditable dir
draggable enterkeyhint exportparts headingoffset headingreset hidden id inert inputmode is itemid
itemprop itemref itemscope itemtype lang nonce part popover slot spellcheck style tabindex title
translate writingsuggestions"""
_ALIGNMENT = "align bgcolor char charoff valign"
_PLAYER = "autoplay controls crossorigin loading loop muted preload src"
_HYPERLINK = "coords download href hreflang ping referrerpolicy rel shape target type"
_FRAME = "frameborder longdesc marginheight marginwidth name scrolling src"
_BOX = "align height hspace name vspace width"
_SUBMITTER = """disabled form formaction formenctype formmethod formnovalidate formtarget name
popovertarget popovertargetaction type value"""
# elements: their other attributes
ATTRIBUTES = {
    "a": f"{_HYPERLINK} charset name rev",
    "applet": f"{_BOX} alt archive code codebase object",
    "area": f"{_HYPERLINK} alt nohref",
    "audio": _PLAYER,
    "base": "href target",
    "basefont font": "color face size",
    "blockquote q": "cite",
    "body": "alink background bgcolor link text vlink",
    "br": "clear",
    "button": f"{_SUBMITTER} command commandfor",
    "canvas": "height width",
    f"{HEADINGS} caption div legend p": "align",
    "col colgroup": f"{_ALIGNMENT} span width",
    "data": "value",
    "del ins": "cite datetime",
    "details": "name open",
    "dialog": "closedby open",
    "dir dl menu": "compact",
    "embed": "height src type width",
    "fieldset": "disabled form name",
    "form": "accept accept-charset action autocomplete enctype method name novalidate rel target",
    "frame": f"{_FRAME} noresize",
    "frameset": "cols rows",
    "head": "profile",
    "hr": "align color noshade size width",
    "html": "manifest version xmlns",
    "iframe": f"""{_FRAME} align allow allowfullscreen allowpaymentrequest height loading
        referrerpolicy sandbox srcdoc width""",
    "img": f"""{_BOX} alt border controls crossorigin decoding fetchpriority ismap loading longdesc
        referrerpolicy sizes src srcset usemap""",
    "input": f"""{_SUBMITTER} accept align alpha alt autocomplete checked colorspace dirname height
        list max maxlength min minlength multiple pattern placeholder readonly required size src
        step width""",
    "isindex": "action prompt",
    "label": "for form",
    "li": "type value",
    "link": """as blocking charset color crossorigin disabled fetchpriority href hreflang imagesizes
        imagesrcset integrity media referrerpolicy rel rev sizes target type""",
    "map slot": "name",
    "meta": "charset content http-equiv media name scheme",
    "meter": "high low max min optimum value",
    "object": f"""{_BOX} archive border classid codebase codetype data declare form standby type
        typemustmatch usemap""",
    "ol": "compact reversed start type",
    "optgroup": "disabled label",
    "option": "disabled label selected value",
    "output": "for form name",
    "param": "name type value valuetype",
    "pre": "width wrap",
    "progress": "max value",
    "script": """async blocking charset crossorigin defer fetchpriority integrity language nomodule
        referrerpolicy src type""",
    "select": "autocomplete disabled form multiple name required size",
    "source": "height media sizes src srcset type width",
    "style": "blocking media type",
    "table": "align bgcolor border cellpadding cellspacing frame rules summary width",
    "tbody tfoot thead tr": _ALIGNMENT,
    "td th": f"{_ALIGNMENT} abbr axis colspan headers height nowrap rowspan scope width",
    "template": """for shadowrootclonable shadowrootcustomelementregistry shadowrootdelegatesfocus
        shadowrootmode shadowrootserializable""",
    "textarea": """autocomplete cols dirname disabled form maxlength minlength name placeholder
        readonly required rows wrap""",
    "time": "datetime",
    "track": "default kind label src srclang",
    "ul": "compact type",
    "video": f"{_PLAYER} height playsinline poster width",
}

# Each has an attribute, with `on` before its name.
EVENTS = """abort afterprint auxclick beforeinput beforematch beforeprint beforetoggle beforeunload
blur cancel canplay canplaythrough change click close command contextlost contextmenu
contextrestored copy cuechange cut dblclick drag dragend dragenter dragleave dragover dragstart drop
durationchange emptied ended error focus formdata hashchange input invalid keydown keypress keyup
languagechange load loadeddata loadedmetadata loadstart message messageerror mousedown mouseenter
mouseleave mousemove mouseout mouseover mouseup offline online pagehide pagereveal pageshow pageswap
paste pause play playing popstate progress ratechange rejectionhandled reset resize scroll scrollend
securitypolicyviolation seeked seeking select slotchange stalled storage submit suspend timeupdate
toggle unhandledrejection unload volumechange waiting wheel"""
