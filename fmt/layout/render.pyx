"""Turns a document into text: decides which groups break, after Wadler and Oppen."""

from libc.stdlib cimport free, realloc
from libc.string cimport memcpy, memset, strlen

from fastlex.arena cimport Arena, allocate, release
from fmt.layout.doc cimport (
    ALIGN,
    BOUNDARY,
    CHOICE,
    DEDENT,
    ENDS_WITH_LINE,
    FILL,
    GROUP,
    HARD,
    HAS_BOUNDARY,
    HAS_LINE,
    HUGE_WIDTH,
    IF_BREAK,
    INDENT,
    INDENT_IF_BREAK,
    IRREGULAR,
    LINE,
    LINE_SUFFIX,
    LIST,
    LITERAL,
    MARK_ROOT,
    MODE_MATTERS,
    PREFIX,
    ROOT,
    SERIES,
    SLICE,
    UNTRIMMED,
    Record,
    flat_width,
    hardline,
    is_record,
    out_of_memory,
    scratch,
    tag_of,
    text_lines,
    traits_of,
)
from fmt.layout.inspection cimport describe
from fmt.layout.output cimport (
    EXHAUSTED,
    WRITING,
    Output,
    drop_if_expected,
    end_line,
    repeat,
    trim,
    write,
)
from fmt.layout.series cimport Series, take_item

cdef enum Mode:
    FLAT
    BREAK

cdef enum Verdict:
    UNDECIDED
    FITS
    OVERFLOWS

cdef struct Margin:
    int levels  # whole steps of indentation
    int alignments  # those that follow the steps; with tabs, a further step turns each into a tab
    int spaces  # the columns of those alignments
    bint has_prefix
    Margin* base  # if not null, this margin and `text` come before all the above
    Doc text
    Margin* root  # where literal lines start, if not at the edge
    Margin* outer
    Margin* indented

cdef struct Task:
    Doc doc
    Margin* margin
    Mode mode
    int position  # the next item of a list or a fill

cdef struct Tasks:
    Task* items
    int count
    int capacity

cdef struct Renderer:
    int print_width
    int tab_width
    bint use_tabs
    Margin root
    Margin outermost  # the root, with the style's own margin before it
    const char* prefix
    int prefix_size
    int prefix_width
    Tasks tasks
    Tasks suffixes
    Arena margins  # which outlive the items of a series
    Output output
    int column
    bint must_remeasure  # a hard line was printed inside a group that was measured as flat

cdef struct Probe:
    int room
    bint has_suffix
    bint must_be_flat


cdef bytes render(Doc doc, Style style):
    return render_against(doc, style, None)


cdef bytes render_file(Doc doc, Tree tree, Style style):
    return render_against(doc, style, tree.source if style.stops_at_change else None)


cdef bytes render_against(Doc doc, Style style, bytes expected):
    cdef Renderer renderer
    cdef Output* output = &renderer.output
    if style.shows_layout:
        return describe(doc).encode()
    memset(&renderer, 0, sizeof(Renderer))
    renderer.prefix, renderer.prefix_size = style.margin, len(style.margin)
    renderer.column = renderer.prefix_width = style.margin_width
    renderer.outermost.has_prefix = renderer.prefix_size > 0
    if expected:
        output.expected, output.expected_size = expected, len(expected)
    run(&renderer, doc, style, style.print_width)
    if expected:
        drop_if_expected(output)
    try:
        if output.health == EXHAUSTED or out_of_memory():
            raise MemoryError
        text = output.text[:output.size] if output.size else b""
        return expected[:output.matched] + text if expected else text
    finally:
        free(output.text)


cdef Doc render_unbounded(Doc doc, Style style) noexcept nogil:
    cdef Renderer renderer
    cdef Output* output = &renderer.output
    if not traits_of(doc):
        return doc
    memset(&renderer, 0, sizeof(Renderer))
    run(&renderer, doc, style, 2 * HUGE_WIDTH)
    cdef char* text = <char*>scratch(output.size + 1)
    if text and output.size:
        memcpy(text, output.text, output.size)
    free(output.text)
    return text_lines(text, output.size) if text and output.health == WRITING else doc


cdef void run(Renderer* renderer, Doc doc, Style style, int print_width) noexcept nogil:
    renderer.print_width = print_width
    renderer.tab_width = style.tab_width
    renderer.use_tabs = style.use_tabs
    start(renderer, doc, &renderer.outermost, BREAK)
    while renderer.output.health == WRITING and (renderer.tasks.count or flush_suffixes(renderer)):
        step(renderer)
    free(renderer.tasks.items)
    free(renderer.suffixes.items)
    release(&renderer.margins)


cdef inline void step(Renderer* renderer) noexcept nogil:
    """Print the next piece of the topmost task."""
    cdef Task* top = &renderer.tasks.items[renderer.tasks.count - 1]
    cdef Task task = top[0]
    cdef Record* record = <Record*>task.doc
    if tag_of(task.doc) == LIST:
        while task.position < record.count and not traits_of(record.items[task.position]):
            write_plain(renderer, record.items[task.position])
            task.position += 1
        top.position = task.position + 1
        renderer.tasks.count -= top.position >= record.count
        if task.position < record.count:
            start(renderer, record.items[task.position], task.margin, task.mode)
        return
    renderer.tasks.count -= 1
    if tag_of(task.doc) == FILL:
        continue_fill(renderer, record, task)
    elif tag_of(task.doc) == SERIES:
        continue_series(renderer, <Series*>record.contents, task)
    else:
        start(renderer, task.doc, task.margin, task.mode)


cdef void start(Renderer* renderer, Doc doc, Margin* margin, Mode mode) noexcept nogil:
    """Print a document, or as much as can be before the rest must wait as a task."""
    cdef Record* record
    while True:
        record = <Record*>doc
        if is_one_piece(traits_of(doc), mode, renderer.suffixes.count) and not (
            renderer.must_remeasure and traits_of(doc)
        ):
            write_plain(renderer, doc)
            return
        if record.tag in (LIST, FILL, SERIES):
            push(renderer, &renderer.tasks, Task(doc, margin, mode, 0))
            return
        if record.tag == LINE:
            print_line(renderer, record, margin, mode)
            return
        if record.tag == LINE_SUFFIX:
            push(renderer, &renderer.suffixes, Task(record.contents, margin, mode, 0))
            return
        if record.tag == BOUNDARY:
            doc = hardline if renderer.suffixes.count else <Doc>""
        elif record.tag == GROUP or record.tag == CHOICE:
            doc = decide(renderer, record, &mode)
        elif record.tag == IF_BREAK:
            doc = branch(record, mode)
        else:
            margin = margin_inside(renderer, record, margin)
            doc = record.contents


cdef inline bint is_one_piece(int traits, Mode mode, bint has_suffix) noexcept nogil:
    """Whether a document is sure to print as `flat_width` columns of text."""
    if traits & IRREGULAR or has_suffix and traits & HAS_BOUNDARY:
        return False
    return mode == FLAT or not traits & (MODE_MATTERS | HAS_LINE)


cdef inline Doc branch(Record* record, Mode mode) noexcept nogil:
    return record.items[record.mark.broken if record.mark else mode == BREAK]


cdef Doc decide(Renderer* renderer, Record* group, Mode* mode) noexcept nogil:
    """Return the contents to print for a group or a choice, and set the mode to print them in."""
    cdef Doc chosen = NULL
    if mode[0] == FLAT and not renderer.must_remeasure:
        if not group.broken:
            chosen = group.contents
    else:
        renderer.must_remeasure = False
        if not group.broken:
            chosen = first_that_fits(renderer, group)
    mode[0] = FLAT if chosen else BREAK
    if group.mark:
        group.mark.broken = mode[0] == BREAK
    return chosen if chosen else most_broken(group)


cdef inline Doc most_broken(Record* group) noexcept nogil:
    if group.tag == CHOICE:
        return group.items[group.count - 1]
    return group.contents


cdef inline Doc first_that_fits(Renderer* renderer, Record* group) noexcept nogil:
    if fits_with_rest(renderer, group.contents):
        return group.contents
    for index in range(1, group.count):
        if fits_with_rest(renderer, group.items[index]):
            return group.items[index]
    return NULL


cdef void continue_fill(Renderer* renderer, Record* fill, Task task) noexcept nogil:
    """Print one item, and leave its separator as the next task."""
    cdef Doc* items = fill.items + task.position
    cdef int remaining = fill.count - task.position
    cdef Probe probe = new_probe(renderer, True)
    cdef Verdict verdict = measure(&probe, items[0], FLAT) if probe.room >= 0 else OVERFLOWS
    cdef Mode item_mode = BREAK if verdict == OVERFLOWS else FLAT
    if remaining > 2:
        if verdict == UNDECIDED:
            verdict = measure(&probe, items[1], FLAT)
        if verdict == UNDECIDED:
            verdict = measure(&probe, items[2], FLAT)
        push(renderer, &renderer.tasks, Task(task.doc, task.margin, task.mode, task.position + 2))
    if remaining > 1:
        task = Task(items[1], task.margin, BREAK if verdict == OVERFLOWS else FLAT, 0)
        push(renderer, &renderer.tasks, task)
    start(renderer, items[0], task.margin, item_mode)


cdef void continue_series(Renderer* renderer, Series* series, Task task) noexcept nogil:
    cdef Doc item = take_item(series, not renderer.suffixes.count)
    if series.next_item:
        push(renderer, &renderer.tasks, task)
    start(renderer, item, task.margin, task.mode)


cdef inline Probe new_probe(Renderer* renderer, bint must_be_flat) noexcept nogil:
    return Probe(renderer.print_width - renderer.column, renderer.suffixes.count > 0, must_be_flat)


cdef bint fits_with_rest(Renderer* renderer, Doc doc) noexcept nogil:
    """Whether the flat document, and what follows it up to the next line break, fit the line."""
    cdef Probe probe = new_probe(renderer, False)
    cdef Verdict verdict = measure(&probe, doc, FLAT) if probe.room >= 0 else OVERFLOWS
    cdef int index = renderer.tasks.count
    cdef Task* task
    while verdict == UNDECIDED and index:
        index -= 1
        task = &renderer.tasks.items[index]
        if task.position:
            verdict = measure_items(&probe, <Record*>task.doc, task.position, task.mode)
        else:
            verdict = measure(&probe, task.doc, task.mode)
    return verdict != OVERFLOWS


cdef Verdict measure(Probe* probe, Doc doc, Mode mode) noexcept nogil:
    cdef Record* record
    while not is_one_piece(traits_of(doc), mode, probe.has_suffix):
        record = <Record*>doc
        if record.tag == LIST or record.tag == FILL:
            return measure_items(probe, record, 0, mode)
        if record.tag == LINE or record.tag == SERIES:
            return FITS
        if record.tag == BOUNDARY:
            return OVERFLOWS
        if record.tag == LINE_SUFFIX:
            probe.has_suffix = True
            return UNDECIDED
        if record.broken:
            if probe.must_be_flat:
                return OVERFLOWS
            mode = BREAK
        if record.tag == IF_BREAK:
            doc = branch(record, mode)
        else:
            doc = most_broken(record) if mode == BREAK else record.contents
    probe.room -= flat_width(doc)
    if probe.room >= 0 or not flat_width(doc):
        return UNDECIDED
    return UNDECIDED if probe.room == -1 and traits_of(doc) & ENDS_WITH_LINE else OVERFLOWS


cdef Verdict measure_items(Probe* probe, Record* record, int index, Mode mode) noexcept nogil:
    cdef Verdict verdict = UNDECIDED
    while verdict == UNDECIDED and index < record.count:
        verdict = measure(probe, record.items[index], mode)
        index += 1
    return verdict


cdef void print_line(Renderer* renderer, Record* line, Margin* margin, Mode mode) noexcept nogil:
    if mode == FLAT and line.style < HARD:
        repeat(&renderer.output, c" ", line.width)
        renderer.column += line.width
        return
    if mode == FLAT:
        renderer.must_remeasure = True
    if renderer.suffixes.count:
        push(renderer, &renderer.tasks, Task(<Doc>line, margin, mode, 0))
        flush_suffixes(renderer)
        return
    if line.style == LITERAL:
        margin = root_of(renderer, margin)
    elif line.style != UNTRIMMED:
        trim(&renderer.output)
    end_line(&renderer.output)
    write_margin(renderer, margin)


cdef inline Margin* root_of(Renderer* renderer, Margin* margin) noexcept nogil:
    return margin.root if margin.root else &renderer.root


cdef void write_margin(Renderer* renderer, Margin* margin) noexcept nogil:
    cdef int columns = margin.levels * renderer.tab_width + margin.spaces
    renderer.column = 0
    if margin.base:
        write_margin(renderer, margin.base)
        write_flat(renderer, margin.text)
        renderer.column += flat_width(margin.text)
    elif margin.has_prefix:
        write(&renderer.output, renderer.prefix, renderer.prefix_size)
        renderer.column += renderer.prefix_width
    renderer.column += columns
    if renderer.use_tabs:
        repeat(&renderer.output, c"\t", margin.levels)
    repeat(&renderer.output, c" ", margin.spaces if renderer.use_tabs else columns)


cdef bint flush_suffixes(Renderer* renderer) noexcept nogil:
    cdef bint had_any = renderer.suffixes.count > 0
    while renderer.suffixes.count:
        renderer.suffixes.count -= 1
        push(renderer, &renderer.tasks, renderer.suffixes.items[renderer.suffixes.count])
    return had_any


cdef Margin* margin_inside(Renderer* renderer, Record* record, Margin* margin) noexcept nogil:
    if record.tag == ROOT:
        return root_of(renderer, margin)
    if record.tag == DEDENT:
        return margin.outer if margin.outer else margin
    if record.tag == INDENT_IF_BREAK and not (record.mark and record.mark.broken):
        return margin
    if record.tag in (INDENT, INDENT_IF_BREAK) and margin.indented:
        return margin.indented
    cdef Margin* inner = <Margin*>allocate(&renderer.margins, sizeof(Margin))
    if not inner:
        renderer.output.health = EXHAUSTED
        return margin
    inner[0] = margin[0]
    inner.outer, inner.indented = margin, NULL
    if record.tag == MARK_ROOT:
        inner.root = inner
        return inner
    if record.tag == PREFIX:
        inner.base, inner.text = margin, record.items[0]
        inner.levels = inner.alignments = inner.spaces = 0
        return inner
    if record.tag == ALIGN:
        inner.alignments += 1
        inner.spaces += record.count
        return inner
    inner.levels += 1
    if renderer.use_tabs:
        inner.levels += inner.alignments
        inner.alignments = inner.spaces = 0
    margin.indented = inner
    return inner


cdef inline void write_plain(Renderer* renderer, Doc doc) noexcept nogil:
    write_item(renderer, doc)
    renderer.column += flat_width(doc)


cdef inline void write_item(Renderer* renderer, Doc doc) noexcept nogil:
    if tag_of(doc) == SLICE:
        write(&renderer.output, (<Record*>doc).contents, (<Record*>doc).count)
    else:
        write_flat(renderer, doc)


cdef void write_flat(Renderer* renderer, Doc doc) noexcept nogil:
    cdef Record* record
    while is_record(doc):
        record = <Record*>doc
        if record.tag == SLICE:
            write(&renderer.output, record.contents, record.count)
            return
        if record.tag == LIST or record.tag == FILL:
            for index in range(record.count):
                write_item(renderer, record.items[index])
            return
        if record.tag == LINE or record.tag == BOUNDARY:
            repeat(&renderer.output, c" ", record.width)
            return
        doc = branch(record, FLAT) if record.tag == IF_BREAK else record.contents
    write(&renderer.output, doc, strlen(doc))


cdef inline void push(Renderer* renderer, Tasks* tasks, Task task) noexcept nogil:
    cdef Task* items
    if tasks.count == tasks.capacity:
        items = <Task*>realloc(tasks.items, (2 * tasks.capacity + 32) * sizeof(Task))
        if not items:
            renderer.output.health = EXHAUSTED
            return
        tasks.items = items
        tasks.capacity = 2 * tasks.capacity + 32
    tasks.items[tasks.count] = task
    tasks.count += 1
