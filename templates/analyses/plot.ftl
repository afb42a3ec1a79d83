<#assign heading = "The series over time">

<#macro method analysis>
  <#local figures = exhibits[analysis.name]![] figures = except(figures, where(figures, "id", placed?keys))>
  <#if figures?has_content>
    <p>
      <@ref figures?first.id/>
      <#if (figures?size > 1)>${(figures?size == 2)?then("and", "to")} <@ref figures?last.id/> show<#else>shows</#if>
      series in the form in which they are analysed.
    </p>
  </#if>
</#macro>

<#macro findings analysis></#macro>
