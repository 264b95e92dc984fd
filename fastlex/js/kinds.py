# compiled
"""The nodes of a script, mostly under ESTree's names. See docs/architecture.md."""

from enum import IntEnum, auto


class Kind(IntEnum):
    # As in every language
    Absent = 0
    Error = auto()
    Comment = auto()

    # Statements
    Program = auto()
    Directive = auto()
    BlockStatement = auto()
    EmptyStatement = auto()
    ExpressionStatement = auto()
    IfStatement = auto()
    ForStatement = auto()
    ForInStatement = auto()
    ForOfStatement = auto()
    WhileStatement = auto()
    DoWhileStatement = auto()
    ReturnStatement = auto()
    ThrowStatement = auto()
    BreakStatement = auto()
    ContinueStatement = auto()
    LabeledStatement = auto()
    SwitchStatement = auto()
    SwitchCase = auto()
    TryStatement = auto()
    CatchClause = auto()
    WithStatement = auto()
    DebuggerStatement = auto()
    VariableDeclaration = auto()
    VariableDeclarator = auto()
    FunctionDeclaration = auto()
    ClassDeclaration = auto()

    # Modules
    ImportDeclaration = auto()
    ImportSpecifier = auto()
    ImportDefaultSpecifier = auto()
    ImportNamespaceSpecifier = auto()
    ImportAttributes = auto()
    ExportNamedDeclaration = auto()
    ExportDefaultDeclaration = auto()
    ExportAllDeclaration = auto()
    ExportSpecifier = auto()

    # Literals
    StringLiteral = auto()
    NumericLiteral = auto()
    BigIntLiteral = auto()
    BooleanLiteral = auto()
    NullLiteral = auto()
    RegExpLiteral = auto()

    # Expressions
    Identifier = auto()
    PrivateIdentifier = auto()
    ThisExpression = auto()
    Super = auto()
    TemplateLiteral = auto()
    TemplateElement = auto()
    TaggedTemplateExpression = auto()
    ArrayExpression = auto()
    Elision = auto()
    ObjectExpression = auto()
    Property = auto()
    SpreadElement = auto()
    FunctionExpression = auto()
    ArrowFunctionExpression = auto()
    ClassExpression = auto()
    MemberExpression = auto()
    CallExpression = auto()
    NewExpression = auto()
    ImportExpression = auto()
    MetaProperty = auto()
    UnaryExpression = auto()
    UpdateExpression = auto()
    AwaitExpression = auto()
    YieldExpression = auto()
    BinaryExpression = auto()
    LogicalExpression = auto()
    AssignmentExpression = auto()
    ConditionalExpression = auto()
    SequenceExpression = auto()
    PipeExpression = auto()  # Angular's: `left`, a `label` and `arguments`
    ParenthesizedExpression = auto()

    # Patterns
    ObjectPattern = auto()
    ArrayPattern = auto()
    AssignmentPattern = auto()
    RestElement = auto()
    DecoratedParameter = auto()

    # Classes
    ClassBody = auto()
    MethodDefinition = auto()
    PropertyDefinition = auto()
    AccessorProperty = auto()
    StaticBlock = auto()
    Decorator = auto()

    # JSX
    JSXElement = auto()
    JSXFragment = auto()
    JSXOpeningElement = auto()
    JSXClosingElement = auto()
    JSXOpeningFragment = auto()
    JSXClosingFragment = auto()
    JSXIdentifier = auto()
    JSXMemberExpression = auto()
    JSXNamespacedName = auto()
    JSXAttribute = auto()
    JSXSpreadAttribute = auto()
    JSXExpressionContainer = auto()
    JSXEmptyExpression = auto()
    JSXSpreadChild = auto()
    JSXText = auto()

    # TSRX
    JSXDirective = auto()
    JSXComment = auto()
    RawText = auto()

    # The draft edition of TSRX, as its specification names them
    Component = auto()
    Element = auto()
    Tsrx = auto()
    Tsx = auto()
    TsxCompat = auto()
    TSRXExpression = auto()
    Text = auto()
    Html = auto()
    Style = auto()
    Attribute = auto()
    SpreadAttribute = auto()
    RefAttribute = auto()

    # Astro, whose comments and raw text are TSRX's
    Doctype = auto()

    # A piece of script in markup: an `expression`, `statements`, `params`, or an unparsed `body`
    Snippet = auto()
    TemplateBinding = auto()  # one of the `children` of a snippet in Angular's microsyntax

    # Visualforce
    Page = auto()
    UnparsedScript = auto()
    MergeField = auto()
    VFELIdentifier = auto()
    VFELLiteral = auto()
    VFELMemberExpression = auto()
    VFELCallExpression = auto()
    VFELUnaryExpression = auto()
    VFELBinaryExpression = auto()
    VFELParenthesizedExpression = auto()
    VFELMapExpression = auto()
    VFELProperty = auto()

    # TypeScript expressions and declarations
    TSAsExpression = auto()
    TSSatisfiesExpression = auto()
    TSNonNullExpression = auto()
    TSTypeAssertion = auto()
    TSInstantiationExpression = auto()
    TSParameterProperty = auto()
    TSDeclareFunction = auto()
    TSTypeAliasDeclaration = auto()
    TSInterfaceDeclaration = auto()
    TSInterfaceBody = auto()
    TSInterfaceHeritage = auto()
    TSClassImplements = auto()
    TSEnumDeclaration = auto()
    TSEnumBody = auto()
    TSEnumMember = auto()
    TSModuleDeclaration = auto()
    TSModuleBlock = auto()
    TSImportEqualsDeclaration = auto()
    TSExternalModuleReference = auto()
    TSExportAssignment = auto()
    TSNamespaceExportDeclaration = auto()

    # Parts of types
    TSTypeAnnotation = auto()
    TSTypeParameterDeclaration = auto()
    TSTypeParameterInstantiation = auto()
    TSTypeParameter = auto()
    TSQualifiedName = auto()
    TSPropertySignature = auto()
    TSMethodSignature = auto()
    TSCallSignatureDeclaration = auto()
    TSConstructSignatureDeclaration = auto()
    TSIndexSignature = auto()

    # Types
    TSKeywordType = auto()
    TSThisType = auto()
    TSLiteralType = auto()
    TSTemplateLiteralType = auto()
    TSTypeReference = auto()
    TSArrayType = auto()
    TSIndexedAccessType = auto()
    TSTupleType = auto()
    TSNamedTupleMember = auto()
    TSOptionalType = auto()
    TSRestType = auto()
    TSUnionType = auto()
    TSIntersectionType = auto()
    TSFunctionType = auto()
    TSConstructorType = auto()
    TSConditionalType = auto()
    TSInferType = auto()
    TSTypeOperator = auto()
    TSTypeQuery = auto()
    TSImportType = auto()
    TSMappedType = auto()
    TSTypeLiteral = auto()
    TSTypePredicate = auto()


# The families above, for code that compares kinds. A new kind belongs among its family.
FIRST_STATEMENT = Kind.Program
LAST_EXECUTED_STATEMENT = Kind.VariableDeclaration  # the rest only declare
LAST_STATEMENT = Kind.ClassDeclaration
LAST_MODULE_SYNTAX = Kind.ExportSpecifier
FIRST_LITERAL = Kind.StringLiteral
LAST_LITERAL = Kind.RegExpLiteral
FIRST_EXPRESSION = FIRST_LITERAL
LAST_EXPRESSION = Kind.ParenthesizedExpression
LAST_PATTERN_OR_CLASS_PART = Kind.Decorator
LAST_JSX = Kind.JSXText
FIRST_TSRX = Kind.JSXDirective
FIRST_DRAFT_ELEMENT = Kind.Element
LAST_DRAFT_ELEMENT = Kind.TsxCompat
LAST_TSRX = Kind.RefAttribute
FIRST_FORMULA = Kind.MergeField
LAST_FORMULA = Kind.VFELProperty
FIRST_TYPESCRIPT = Kind.TSAsExpression
LAST_TYPESCRIPT_EXPRESSION = Kind.TSInstantiationExpression
LAST_TYPESCRIPT_DECLARATION = Kind.TSNamespaceExportDeclaration
FIRST_TYPE_MEMBER = Kind.TSPropertySignature
LAST_TYPE_MEMBER = Kind.TSIndexSignature
FIRST_TYPE = Kind.TSKeywordType
LAST_TYPESCRIPT = Kind.TSTypePredicate
