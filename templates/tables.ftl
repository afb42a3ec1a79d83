<#-- The tables and figures that the config describes. Any that stands elsewhere leaves this section, which goes with the last. -->
<#if (exhibits.tables![])?has_content>
<section id="section-tables" class="unplaced">
  <h2>${tables_heading}</h2>
  <#list exhibits.tables![] as each><x-exhibit ref="${each.id}"></x-exhibit></#list>
</section>
</#if>
