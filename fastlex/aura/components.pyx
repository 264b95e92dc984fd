"""How the standard components are shown, from the Lightning component reference."""

from fastlex.html.lookup cimport record_components
from fastlex.html.traits cimport Trait

record_components(
    """aura:application lightning:accordion lightning:card lightning:datatable lightning:layout
    lightning:layoutItem lightning:tabset lightning:tab""",
    Trait.Block,
)
record_components(
    "aura:attribute aura:dependency aura:handler aura:method aura:registerEvent ltng:require",
    Trait.Hidden,
)
