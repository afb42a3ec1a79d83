<#assign heading = "A second opinion">
<#macro method analysis><p>We regress the log periodogram on the log frequency.</p></#macro>
<#macro findings analysis><p>By our own account, the memory ${span(analysis.cells, "d")}; see <@ref "gph"/>.</p></#macro>
