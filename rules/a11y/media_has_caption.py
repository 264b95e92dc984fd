"""Audio and video need captions, unless they are muted.

The options name the components that render each of the three elements.

Bad:

```jsx
<video src={talk} />;
```

Good:

```jsx
<video src={talk}><track kind="captions" src={captions} /></video>;
```
"""

from lint import Context
from lint.markup import Element, Markup, MarkupRule
from lint.options import strings

rule = MarkupRule(
    "a11y/media-has-caption",
    since=2,
    severity="off",
    options={"audio": strings(), "video": strings(), "track": strings()},
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    options = context.options
    tracks = ("track", *options["track"])
    for media in markup.tagged("audio", "video", *options["audio"], *options["video"]):
        muted = media.attribute("muted")
        has_captions = any(
            isinstance(child, Element)
            and child.tag in tracks
            and child.keyword("kind") == "captions"
            for child in media.children
        )
        if not has_captions and not (muted and muted.is_on):
            context.report(media.place, f'`<{media.tag}>` needs a `<track kind="captions">`')
