"""How the server writes the standard components, from the Visualforce component reference."""

from fastlex.html.lookup cimport record_components
from fastlex.html.traits cimport Trait

record_components(
    """apex:page apex:form apex:pageBlock apex:pageBlockButtons apex:pageBlockSection
    apex:pageBlockSectionItem apex:pageBlockTable apex:dataTable apex:dataList apex:column
    apex:panelGrid apex:panelBar apex:panelBarItem apex:tabPanel apex:tab apex:toolbar
    apex:toolbarGroup apex:sectionHeader apex:detail apex:relatedList apex:enhancedList
    apex:listViews apex:chart apex:map apex:selectOption apex:selectOptions apex:remoteObjects
    apex:remoteObjectModel apex:remoteObjectField flow:interview""",
    Trait.Block,
)
record_components(
    """apex:attribute apex:includeLightning apex:includeScript apex:param apex:slds
    apex:stylesheet""",
    Trait.Hidden,
)
record_components("messaging:plainTextEmailBody messaging:attachment", Trait.Preformatted)
