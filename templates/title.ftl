<#assign places = []>
<#list valuesOf(byline, "affiliations") as place><#if !places?seq_contains(place)><#assign places += [place]></#if></#list>
<#-- Marks tie authors to their affiliations, unless all have the same. -->
<#assign marked = byline?filter(author -> author.affiliations?size != places?size)?has_content>
<header class="title">
  <h1>${title}</h1>
  <#list byline>
    <p class="authors"><#items as author>${author.name}<#if marked><#list author.affiliations><sup><#items as place><#t>
      ${places?seq_index_of(place) + 1}<#sep>,</#items></sup></#list></#if><#sep>${joint(author?index, byline?size)}</#items></p><#lt>
  </#list>
  <#list places as place><p class="affiliation"><#if marked><sup>${place?counter}</sup>&nbsp;</#if>${place}</p></#list>
  <#list whereNot(byline, "email", "")><p class="affiliation"><#items as author>${author.email}<#sep>, </#items></p></#list>
  <#if date != ""><p class="date">${date}</p></#if>
  <#if datasets?has_content><p class="data">Data: <@names valuesOf(datasets, "label")/></p></#if>
</header>
<#-- The summary opens with the abstract, which must not go missing without it. -->
<#if (abstract != "" || (keywords + jel)?has_content) && !chaptered && !sections?filter(name -> name?ends_with("summary"))?has_content>
  <section class="summary"><@frontMatter/></section>
</#if>

<#-- Names such as "Korea, Rep." are parted by semicolons. -->
<#macro names labels>
  <#if labels?size gt 2 && labels?join("")?contains(",")>
    ${labels[0..*(labels?size gt 6)?then(5, 6)]?join("; ")}<#if labels?size gt 6>; and ${labels?size - 5} others</#if><#t>
  <#else>${listed(labels)}</#if><#t>
</#macro>
