"""Biome's rules that have a near twin in tagsmith, with what `biome explain` says of each in 2.6.

Each has Biome's name, ours, the default severity, and when the rule is on by default: as one
of the `recommended`, as one of those in a project that depends on `react`, or not, if `optional`.
"""

import re

COMMENT = (
    r"(?://|/\*|<!--|#)[\s*]*"
    r"biome-ignore(-all|-start|-end)?((?:\s+lint[\w/]*(?:\([^)]*\))?)+)\s*:"
)
ACTIONS = {None: "disable-next-line", "-all": "disable", "-start": "disable", "-end": "enable"}

GROUPS = {
    "a11y": """
        noAccessKey a11y/no-access-key error recommended
        noAriaUnsupportedElements a11y/aria-unsupported-elements error recommended
        noAutofocus a11y/no-autofocus error recommended
        noDistractingElements a11y/no-distracting-elements error recommended
        noHeaderScope a11y/scope error recommended
        noInteractiveElementToNoninteractiveRole
            a11y/no-interactive-element-to-noninteractive-role error recommended
        noLabelWithoutControl a11y/label-has-associated-control error recommended
        noNoninteractiveElementInteractions
            a11y/no-noninteractive-element-interactions info optional
        noNoninteractiveElementToInteractiveRole
            a11y/no-noninteractive-element-to-interactive-role error recommended
        noNoninteractiveTabindex a11y/no-noninteractive-tabindex error recommended
        noPositiveTabindex a11y/tabindex-no-positive error recommended
        noRedundantAlt a11y/img-redundant-alt error recommended
        noRedundantRoles a11y/no-redundant-roles error recommended
        noStaticElementInteractions a11y/no-static-element-interactions error recommended
        useAltText jsx/alt-text error recommended
        useAnchorContent a11y/anchor-has-content error recommended
        useAriaActivedescendantWithTabindex
            a11y/aria-activedescendant-has-tabindex error recommended
        useAriaPropsForRole a11y/role-has-required-aria-props error recommended
        useAriaPropsSupportedByRole a11y/role-supports-aria-props error recommended
        useFocusableInteractive a11y/interactive-supports-focus error recommended
        useHeadingContent a11y/heading-has-content error recommended
        useHtmlLang a11y/html-has-lang error recommended
        useIframeTitle a11y/iframe-has-title error recommended
        useKeyWithClickEvents a11y/click-events-have-key-events error recommended
        useKeyWithMouseEvents a11y/mouse-events-have-key-events error recommended
        useMediaCaption a11y/media-has-caption error recommended
        useValidAnchor a11y/anchor-is-valid error recommended
        useValidAriaProps a11y/aria-props error recommended
        useValidAriaRole a11y/aria-role error recommended
        useValidAriaValues a11y/aria-proptypes error recommended
        useValidAutocomplete a11y/autocomplete-valid error recommended
    """,
    "complexity": """
        noAdjacentSpacesInRegex no-regex-spaces warn recommended
        noArguments prefer-rest-params warn recommended
        noBannedTypes ts/no-wrapper-object-types warn recommended
        noExtraBooleanCast no-extra-boolean-cast info recommended
        noUselessCatch no-useless-catch info recommended
        noUselessEscapeInRegex no-useless-escape info recommended
        noUselessFragments jsx/no-useless-fragment info recommended
        noUselessRename no-useless-rename info recommended
        noUselessTypeConstraint ts/no-unnecessary-type-constraint info recommended
    """,
    "correctness": """
        noChildrenProp react/no-children-prop error react
        noConstAssign no-const-assign error recommended
        noConstantCondition no-constant-condition error recommended
        noEmptyCharacterClassInRegex no-empty-character-class error recommended
        noEmptyPattern no-empty-pattern error recommended
        noGlobalObjectCalls no-obj-calls error recommended
        noInvalidBuiltinInstantiation no-new-native-nonconstructor error recommended
        noInvalidConstructorSuper constructor-super error recommended
        noNonoctalDecimalEscape no-nonoctal-decimal-escape error recommended
        noPrecisionLoss no-loss-of-precision error recommended
        noSelfAssign no-self-assign error recommended
        noSetterReturn no-setter-return error recommended
        noSwitchDeclarations no-case-declarations error recommended
        noUndeclaredVariables no-undef error optional
        noUnreachable no-unreachable error recommended
        noUnreachableSuper no-this-before-super error recommended
        noUnsafeFinally no-unsafe-finally error recommended
        noUnsafeOptionalChaining no-unsafe-optional-chaining error recommended
        noUnusedLabels no-unused-labels warn recommended
        noUnusedPrivateClassMembers no-unused-private-class-members warn recommended
        noUnusedVariables no-unused-vars warn recommended
        noVoidElementsWithChildren jsx/no-children-in-void-element error recommended
        useExhaustiveDependencies react/exhaustive-deps error react
        useHookAtTopLevel react/rules-of-hooks error react
        useIsNan use-isnan error recommended
        useJsxKeyInIterable jsx/key error react
        useValidForDirection for-direction error recommended
        useValidTypeof valid-typeof error recommended
        useYield require-yield error recommended
    """,
    "security": """
        noBlankTarget react/jsx-no-target-blank error recommended
        noDangerouslySetInnerHtmlWithChildren react/no-danger-with-children error react
        noGlobalEval no-eval error recommended
        noScriptUrl jsx/no-script-url error recommended
    """,
    "style": """
        noCommonJs ts/no-require-imports warn optional
        noInferrableTypes ts/no-inferrable-types info optional
        noNamespace ts/no-namespace warn optional
        noNonNullAssertion ts/no-non-null-assertion warn recommended
        noUselessElse no-else-return info optional
        useArrayLiterals no-array-constructor info recommended
        useAsConstAssertion ts/prefer-as-const info optional
        useBlockStatements curly warn optional
        useConst prefer-const warn recommended
        useErrorCause preserve-caught-error info optional
        useImportType ts/consistent-type-imports warn recommended
        useSelfClosingElements jsx/self-closing info optional
        useSpreadOverApply prefer-spread info optional
        useTemplate prefer-template info recommended
        useThrowOnlyError no-throw-literal warn optional
    """,
    "suspicious": """
        noArrayIndexKey react/no-array-index-key error react
        noAssignInExpressions no-cond-assign error recommended
        noAsyncPromiseExecutor no-async-promise-executor error recommended
        noCatchAssign no-ex-assign warn recommended
        noClassAssign no-class-assign error recommended
        noCommentText jsx/no-comment-text error recommended
        noCompareNegZero no-compare-neg-zero error recommended
        noConsole no-console warn optional
        noConstantBinaryExpressions no-constant-binary-expression info optional
        noControlCharactersInRegex no-control-regex error recommended
        noDebugger no-debugger error recommended
        noDoubleEquals eqeqeq error recommended
        noDuplicateCase no-duplicate-case error recommended
        noDuplicateClassMembers no-dupe-class-members error recommended
        noDuplicateElseIf no-dupe-else-if error recommended
        noDuplicateEnumValues ts/no-duplicate-enum-values warn recommended
        noDuplicateJsxProps jsx/no-duplicate-attributes error recommended
        noDuplicateObjectKeys no-dupe-keys error recommended
        noDuplicateParameters no-dupe-args error recommended
        noEmptyBlockStatements no-empty warn optional
        noExplicitAny ts/no-explicit-any warn recommended
        noExtraNonNullAssertion ts/no-extra-non-null-assertion warn recommended
        noFallthroughSwitchClause no-fallthrough error recommended
        noFunctionAssign no-func-assign error recommended
        noGlobalAssign no-global-assign error recommended
        noImportAssign no-import-assign error recommended
        noIrregularWhitespace no-irregular-whitespace warn recommended
        noMisleadingCharacterClass no-misleading-character-class error recommended
        noMisleadingInstantiator ts/no-misused-new error recommended
        noNonNullAssertedOptionalChain ts/no-non-null-asserted-optional-chain error recommended
        noPrototypeBuiltins no-prototype-builtins warn recommended
        noRedeclare no-redeclare error recommended
        noShadow no-shadow warn optional
        noShadowRestrictedNames no-shadow-restricted-names error recommended
        noSparseArray no-sparse-arrays error recommended
        noUnassignedVariables no-unassigned-vars info optional
        noUnknownAttribute react/no-unknown-property warn optional
        noUnsafeDeclarationMerging ts/no-unsafe-declaration-merging error recommended
        noUnsafeNegation no-unsafe-negation error recommended
        noUnusedExpressions no-unused-expressions warn optional
        noUselessRegexBackrefs no-useless-backreference warn recommended
        noVar no-var warn optional
        noWith no-with error recommended
        useGetterReturn getter-return error recommended
        useNamespaceKeyword ts/prefer-namespace-keyword error recommended
    """,
}


def twins_in(group: str) -> dict[str, list[str]]:
    """The rules of one of Biome's groups, by name, each with the rest of its row in `GROUPS`."""
    words = iter(GROUPS.get(group, "").split())
    return {name: facts for name, *facts in zip(words, words, words, words, strict=True)}


def as_our_comment(comment: str) -> str:
    """Translate a comment such as `// biome-ignore lint/suspicious/noVar: why` into ours.

    The result is empty if tagsmith has none of the rules that it names.
    """
    match = re.match(COMMENT, comment)
    if not match:
        return ""
    targets = [f"{each}/" for each in re.findall(r"(?<!\S)lint[\w/]*", match[2])]
    names = [
        ours
        for group in GROUPS
        for name, (ours, *_) in twins_in(group).items()
        if f"lint/{group}/{name}/".startswith(tuple(targets))
    ]
    return f"// tagsmith-{ACTIONS[match[1]]} {', '.join(names)}" if names else ""
